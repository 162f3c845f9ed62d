import { lstatSync, statSync, utimesSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { type BinaryInput, filePath, SundryError } from "@sundry/core";
import { openInput, quote } from "@sundry/core/internal";
import { diskError, namesFolder, replaceFile } from "@sundry/core/internal/node";
import { listenerFor } from "./advice.js";
import type { Host, Outcome, Request } from "./types.js";

export type Chunks = Parameters<Host["write"]>[0];

export function openSource({ input }: Request, host: Host, kind: "text" | "binary"): BinaryInput {
  if (input !== undefined) return filePath(host.resolve(input));
  const source = host.read(kind);
  return typeof source === "string" ? Buffer.from(source) : source;
}

/** A pipe can be read only once, so it cannot be looked at first. */
export const isFile = (path: string) => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** What every call of the compress library takes. */
export function taskOptions(request: Request, host: Host) {
  const { threads, nameEncoding, ignoreTrailing, maxOutputBytes, maxEntries, maxWindowBytes } = request;
  return {
    signal: host.signal,
    onProgress: host.onProgress,
    ...listenerFor(host),
    threads,
    nameEncoding,
    ignoreTrailing,
    maxOutputBytes,
    maxEntries,
    maxWindowBytes,
  };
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
    throw new SundryError(
      "INVALID_OPTION",
      `Pass ${host.nameOf("output")} as a file, not the folder ${quote(output)}.`,
      { reason: "conflicting-options" },
    );
  return host.resolve(output);
}

/** Refuses a folder, and a file that exists unless forced. A device or pipe is written to, and needs no force. */
export function checkTarget(path: string, force: boolean | undefined, host: Host): void {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory())
      throw new SundryError("IO", `Cannot write ${quote(path)}: it is a folder.`, { reason: "in-the-way" });
    if (!force && (stats ? stats.isFile() : lstatSync(path, { throwIfNoEntry: false })))
      throw new SundryError(
        "IO",
        `${quote(path)} exists already. ${host.options.includes("force") ? `Pass ${host.nameOf("force")} to replace it.` : `Pass another ${host.nameOf("output")}.`}`,
        { reason: "in-the-way" },
      );
  } catch (error) {
    throw diskError("write", path, error);
  }
}

/** Writes a file that appears under its name only when it is whole. It gets the time and mode of `model`, or keeps its own mode. */
export async function writeFile(
  path: string,
  chunks: Chunks,
  force: boolean | undefined,
  host: Host,
  model?: string,
): Promise<Outcome> {
  const { signal } = host;
  checkTarget(path, force, host);
  try {
    const stats = model === undefined ? undefined : statSync(model, { throwIfNoEntry: false });
    const mode = stats?.isFile() ? stats.mode & 0o777 : undefined;
    const size = await replaceFile(path, chunks, {
      signal,
      mode,
      lastCheck: () => checkTarget(path, force, host),
    });
    if (size === undefined) return { output: path };
    if (stats?.isFile()) utimesSync(path, stats.atimeMs / 1000, stats.mtimeMs / 1000);
    return { output: path, size };
  } catch (error) {
    throw diskError("write", path, error);
  }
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
