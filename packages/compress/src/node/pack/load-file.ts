import { closeSync, fstatSync, openSync, readSync, type Stats } from "node:fs";
import { open } from "node:fs/promises";
import { CHUNK_SIZE, type OpenedInput, rangeChunks } from "@sundry/core/internal";
import { diskError } from "@sundry/core/internal/node";
import type { NewEntry } from "../../archive/entry/new-entry.js";

/** What to do about a file that is not as it was found. Each may throw. */
export interface ChangePolicy {
  readonly allowsChanges: boolean;
  onChanged(name: string): void;
  onVanished(name: string): void;
}

/** `cp -p` puts the old time back, and shows only in `ctime`. So do a new mode and a new link, which change no content. */
const isSame = (a: Stats, b: Stats) =>
  a.size === b.size &&
  a.mtimeMs === b.mtimeMs &&
  a.ino === b.ino &&
  (a.ctimeMs === b.ctimeMs || a.nlink !== b.nlink || a.mode !== b.mode);

/** A small file is read sooner than the thread pool would answer. */
function readSmall(descriptor: number, size: number): Uint8Array {
  const bytes = Buffer.allocUnsafe(size);
  let length = 0;
  for (let count = 1; count > 0 && length < size; length += count)
    count = readSync(descriptor, bytes, length, size - length, length);
  return bytes.subarray(0, length);
}

/** Gives as many bytes as the file had when it was opened, since a TAR has stated that by then. tar too fills up with zeros. */
async function openLarge(
  name: string,
  path: string,
  found: Stats,
  policy: ChangePolicy,
): Promise<OpenedInput> {
  const fail = (error: unknown): never => {
    throw diskError("read", path, error);
  };
  const handle = await open(path).catch(fail);
  const ranges = {
    size: found.size,
    async read(position: number, length: number) {
      const bytes = new Uint8Array(length);
      for (let filled = 0, count = 1; count > 0 && filled < length; filled += count)
        count = (await handle.read(bytes, filled, length - filled, position + filled).catch(fail)).bytesRead;
      return bytes;
    },
  };
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield* rangeChunks(ranges);
    if (!isSame(found, await handle.stat().catch(fail))) policy.onChanged(name);
  }
  // With ranges it may be read twice, and a file that changes would not be the same again.
  return { ...(!policy.allowsChanges && { ranges }), chunks, close: () => handle.close() };
}

/** Reads or opens a file whose turn has come, and checks that it has the size that was `found` and holds still. */
export function loadFile(
  entry: NewEntry,
  path: string,
  found: Stats,
  policy: ChangePolicy,
): NewEntry | undefined {
  const { name } = entry;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const first = found.size > CHUNK_SIZE ? undefined : readSmall(descriptor, found.size);
    const stats = fstatSync(descriptor);
    if (first && isSame(found, stats)) return { ...entry, data: first, size: first.length };
    if (stats.size !== found.size) policy.onChanged(name);
    const modified = entry.modified?.getTime() === found.mtime.getTime() ? stats.mtime : entry.modified;
    if (stats.size > CHUNK_SIZE)
      return { ...entry, modified, size: stats.size, open: () => openLarge(name, path, stats, policy) };
    const data = readSmall(descriptor, stats.size);
    if (!isSame(stats, fstatSync(descriptor))) policy.onChanged(name);
    return { ...entry, modified, data, size: data.length };
  } catch (error) {
    if (Object(error).code !== "ENOENT") throw diskError("read", path, error);
    policy.onVanished(name);
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
