import { createWriteStream, lstatSync, statSync } from "node:fs";
import { chmod, realpath, rename, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { type BinaryInput, filePath, SundryError } from "@sundry/core";
import { openInput, quote } from "@sundry/core/internal";
import { diskError, namesFolder, partialPath, withFolder } from "@sundry/core/internal/node";
import type { Host, Outcome, Request } from "./types.js";

export type Chunks = Parameters<Host["write"]>[0];

export function openSource({ input }: Request, host: Host, kind: "text" | "binary"): BinaryInput {
  if (input !== undefined) return filePath(host.resolve(input));
  const source = host.read(kind);
  return typeof source === "string" ? Buffer.from(source) : source;
}

export async function readWhole(request: Request, host: Host): Promise<Uint8Array> {
  const input = await openInput(openSource(request, host, "text"));
  try {
    return await buffer(input.chunks());
  } finally {
    await input.close();
  }
}

/** The absolute path of a file to write. */
export function resolveOutput(output: string, host: Host): string {
  if (namesFolder(output))
    throw new SundryError("INVALID_OPTION", `Pass output as a file, not the folder ${quote(output)}.`);
  return host.resolve(output);
}

/** Runs a system call on a path that is to be written. */
async function writing<Result>(path: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw diskError("write", path, error);
  }
}

/** True for a device or pipe, which is written to and not replaced. It refuses a file that exists, unless forced. */
export function checkTarget(path: string, force: boolean | undefined): Promise<boolean> {
  return writing(path, () => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) throw new SundryError("IO", `Cannot write ${quote(path)}: it is a folder.`);
    if (stats && !stats.isFile()) return true;
    if (!force && lstatSync(path, { throwIfNoEntry: false }))
      throw new SundryError("IO", `${quote(path)} exists already. Pass force to replace it.`);
    return false;
  });
}

/** Ends when the signal aborts, even while the source is silent. */
function pump(chunks: Chunks, target: NodeJS.WritableStream, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener("abort", () => reject(signal.reason));
    pipeline(chunks, target, { signal }).then(resolve, reject);
  });
}

/** Writes a file that appears under its name only when it is whole. It gets the mode of `model`, or keeps its own. */
export async function writeFile(
  path: string,
  chunks: Chunks,
  force: boolean | undefined,
  host: Host,
  model = path,
): Promise<Outcome> {
  const { signal } = host;
  const isDevice = await checkTarget(path, force);

  async function replace(target: string, mode: number | undefined): Promise<Outcome> {
    const partial = partialPath(dirname(target));
    const stream = createWriteStream(partial, { flags: "wx", mode: mode ?? 0o666, highWaterMark: 2 ** 20 });
    const closed = new Promise<void>((resolve) => stream.on("close", resolve));
    try {
      await pump(chunks, stream, signal);
      if (mode !== undefined) await chmod(partial, mode);
      await checkTarget(path, force);
      await rename(partial, target);
      return { output: path, size: stream.bytesWritten };
    } catch (error) {
      stream.destroy();
      await closed;
      await rm(partial, { force: true });
      throw error;
    }
  }

  return writing(path, async () => {
    if (isDevice) return pump(chunks, createWriteStream(path), signal).then(() => ({ output: path }));
    const target = await realpath(path).catch(() => path);
    const stats = statSync(model, { throwIfNoEntry: false });
    return withFolder(dirname(target), () =>
      replace(target, stats?.isFile() ? stats.mode & 0o777 : undefined),
    );
  });
}

/** Sends text to the `output` file, or without one to the host. */
export async function deliverText(
  chunks: Chunks,
  { output, force }: Request,
  host: Host,
  suffix: string,
): Promise<Outcome> {
  if (output !== undefined) return writeFile(resolveOutput(output, host), chunks, force, host);
  await host.write(chunks, "text", suffix);
  return {};
}

export const withLineEnd = (text: string) => (text === "" || text.endsWith("\n") ? text : `${text}\n`);
