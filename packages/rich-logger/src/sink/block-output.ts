import { hostProcess } from "@sundry/core/internal";
import { type WriteSync, writeAll } from "./write-all.js";

/** What lies under Node's stream for a pipe. It is not documented, and a worker thread has none. */
interface Piped {
  readonly _handle?: { setBlocking?(isBlocking: boolean): void };
}

/** Makes each write to a stream whole before it returns. A write that fails goes the usual way, which reports that. */
export function writeAtOnce(
  stream: NodeJS.WriteStream & { fd: number; isBlocking?: true },
  writeSync: WriteSync,
): void {
  if (stream.isBlocking) return;
  const write = stream.write.bind(stream) as (...given: unknown[]) => boolean;
  stream.isBlocking = true;
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    const encoding = rest.find((given) => typeof given === "string") as BufferEncoding | undefined;
    try {
      writeAll(
        writeSync,
        stream.fd,
        typeof chunk === "string" ? globalThis.Buffer.from(chunk, encoding) : chunk,
      );
    } catch {
      return write(chunk, ...rest);
    }
    const done = rest.at(-1);
    if (typeof done === "function") queueMicrotask(() => done());
    return true;
  };
}

/**
 * Makes the program's own writes wait for a slow pipe, as ours do. Node would hold them back, so a record could land
 * in the middle of one, and an exit would drop the rest.
 */
export function blockOutput(): void {
  const host = hostProcess();
  // Opening either stream undoes this for both when they share a pipe, so both are opened first.
  for (const stream of [host?.stdout, host?.stderr]) {
    (stream as Piped | undefined)?._handle?.setBlocking?.(true);
    // Bun takes no notice of `setBlocking`.
    if (stream && host?.versions?.bun && !stream.isTTY)
      writeAtOnce(stream, host.getBuiltinModule!("fs").writeSync);
  }
}
