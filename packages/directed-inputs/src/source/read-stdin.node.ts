import { readSync } from "node:fs";
import { isatty } from "node:tty";
import { SundryError } from "@sundry/core";
import { CHUNK_SIZE, ioError } from "@sundry/core/internal";

const MAX_BYTES = 268_435_456;
const TIMED_OUT = 3;

const timedOut = (timeout: number) =>
  new SundryError(
    "TIMEOUT",
    `stdin has been silent for ${timeout} ms, and is still open. Close it, or raise stdinTimeout.`,
    { reason: "timed-out" },
  );

const tooLarge = () =>
  new SundryError("LIMIT_EXCEEDED", "There is over 256 MiB on stdin.", { reason: "too-large" });

/** A blocking read cannot time out. Making `process.stdin` turns a pipe non-blocking, so that it can be polled. */
function poll(timeout: number): Uint8Array {
  void process.stdin;
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  const chunks: Buffer[] = [];
  for (let length = 0, lastData = performance.now(); length <= MAX_BYTES; ) {
    try {
      const count = readSync(0, buffer);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(buffer.subarray(0, count)));
      [length, lastData] = [length + count, performance.now()];
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EBADF") return new Uint8Array(0);
      if (code !== "EAGAIN") throw ioError("read stdin", error);
      if (performance.now() - lastData >= timeout) throw timedOut(timeout);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  throw tooLarge();
}

/** On Windows, in a worker thread, and in Bun and Deno, the pipe stays blocking, so another process waits on it. */
function relay(timeout: number): Uint8Array {
  const script = `const timer = setTimeout(() => process.exit(${TIMED_OUT}), ${Math.min(timeout, 2 ** 31 - 1)});
    process.stdin.on("data", () => timer.refresh()).on("end", () => clearTimeout(timer)).pipe(process.stdout);`;
  const { stdout, status, error } = process
    .getBuiltinModule("node:child_process")
    .spawnSync(
      process.execPath,
      process.versions.deno ? ["eval", script] : ["--input-type=commonjs", "-e", script],
      {
        stdio: ["inherit", "pipe", "ignore"],
        env: { ...process.env, NODE_OPTIONS: "", ELECTRON_RUN_AS_NODE: "1", BUN_BE_BUN: "1" },
        maxBuffer: MAX_BYTES,
      },
    );
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ENOBUFS") throw tooLarge();
  if (status === TIMED_OUT) throw timedOut(timeout);
  if (status !== 0) throw ioError("read stdin", error ?? "it ended with an error");
  return stdout;
}

/** Deno starts no process without a permission, nor from a compiled program. It then waits with no time limit. */
function needsRelay(): boolean {
  const { Deno } = globalThis as {
    Deno?: { build: { standalone?: boolean }; permissions: { querySync(asked: object): { state: string } } };
  };
  if (Deno) return !Deno.build.standalone && Deno.permissions.querySync({ name: "run" }).state === "granted";
  return (
    process.platform === "win32" ||
    !process.getBuiltinModule("node:worker_threads").isMainThread ||
    "Bun" in globalThis
  );
}

type Outcome = { readonly bytes: Uint8Array } | { readonly error: unknown };

/** All of stdin, or nothing for a terminal. It can be read only once, so every copy of this package shares the outcome. */
export function readStdin(timeout: number): Uint8Array {
  const holder = globalThis as Record<symbol, Outcome | undefined>;
  const key = Symbol.for("sundry.stdin");
  try {
    holder[key] ??= {
      bytes: isatty(0) ? new Uint8Array(0) : (needsRelay() ? relay : poll)(timeout),
    };
  } catch (error) {
    holder[key] = { error };
  }
  if ("error" in holder[key]) throw holder[key].error;
  return holder[key].bytes;
}
