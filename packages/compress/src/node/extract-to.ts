import { writeFileSync } from "node:fs";
import { mkdir, realpath, rm } from "node:fs/promises";
import { join } from "node:path";
import { type ArchiveInput, filePath } from "@sundry/core";
import { CHUNK_SIZE, invalidOption, type OpenedInput, openInput, resolveLimit } from "@sundry/core/internal";
import { diskError, makeFolder, partialPath } from "@sundry/core/internal/node";
import { openArchive } from "../archive/any/open-archive.js";
import { type StoredEntry, withSource } from "../archive/entry/archive-reader.js";
import { summarize } from "../archive/entry/list-entries.js";
import { takeEntries } from "../archive/entry/take-entries.js";
import type { ArchiveInfo, ExtractOptions } from "../archive/entry/types.js";
import { zipRanges } from "../archive/zip/read/zip-ranges.js";
import { STREAM_LIMIT, Task } from "../task/task.js";
import { resolvePath, writeNewFile } from "./disk.js";
import { placeEntries } from "./place-entries.js";
import { type PlanOptions, planExtraction } from "./plan-extraction.js";

export interface ExtractToOptions extends ExtractOptions {
  /** How many leading components to take off each name. Default: 0. */
  readonly strip?: number | undefined;
  /** Replaces existing files. Default: they are kept, and named in `skipped`. */
  readonly overwrite?: boolean | undefined;
  /** Allows symbolic links that point outside the folder. Nothing is ever written through them. */
  readonly externalLinks?: boolean | undefined;
}

export interface ExtractToInfo extends ArchiveInfo {
  /** The entries that were not written: existing files, devices, and files that `strip` left with no name. */
  readonly skipped: readonly string[];
}

function planOptions({ strip, overwrite = false, externalLinks = false }: ExtractToOptions): PlanOptions {
  for (const [name, value] of Object.entries({ overwrite, externalLinks })) {
    if (typeof value !== "boolean") throw invalidOption(name, value, "true or false");
  }
  return { strip: resolveLimit("strip", strip, 0), overwrite, externalLinks };
}

async function unpack(input: OpenedInput, root: string, plan: PlanOptions, task: Task<ExtractOptions>) {
  const staging = partialPath(root);
  await mkdir(staging, { mode: 0o700 });
  let count = 0;
  const stagingPath = () => join(staging, String(count++));
  let spooled: OpenedInput | undefined;

  /** A ZIP that comes as a stream goes to disk first, not to memory. */
  const toRanges: typeof zipRanges = async (source, _, chunks) => {
    if (source.ranges || !chunks) return zipRanges(source, task);
    const path = stagingPath();
    await writeNewFile(path, chunks);
    task.totalBytes = task.bytesRead;
    spooled = await openInput(filePath(path));
    return zipRanges(spooled, task);
  };

  async function store(entry: StoredEntry): Promise<string> {
    const path = stagingPath();
    // A small file is written sooner than the thread pool would answer.
    if (entry.info.size <= CHUNK_SIZE) writeFileSync(path, await entry.bytes());
    else await writeNewFile(path, entry.chunks());
    return path;
  }

  try {
    const { format, taken } = await takeEntries(
      input,
      (source) => openArchive(source, task, toRanges),
      task,
      store,
    );
    const { placements, skipped } = await planExtraction(root, taken, plan, task);
    await placeEntries(placements, stagingPath, task);
    const info = summarize(
      format,
      taken.map((entry) => entry.info),
      task.totalBytes ?? task.bytesRead,
    );
    return Object.freeze({ ...info, skipped: Object.freeze(skipped) });
  } finally {
    await spooled?.close();
    await rm(staging, { recursive: true, force: true });
  }
}

/**
 * Unpacks an archive of any format into a folder, with its modes (less setuid and setgid), times, empty
 * folders and links. Nothing lands until the whole archive is verified, and nothing lands outside the folder.
 *
 * @throws `UNSAFE_PATH`, `IO`, and what `archiveExtract` throws. `maxOutputBytes` is 64 GiB by default.
 * @example
 * ```ts
 * const { skipped } = await extractTo(await zipCreate({ "app/a.txt": "Hello" }), "unpacked", { strip: 1 });
 * ```
 */
export async function extractTo(
  source: ArchiveInput,
  directory: string,
  options?: ExtractToOptions,
): Promise<ExtractToInfo> {
  const task = new Task(options, STREAM_LIMIT);
  const plan = planOptions(task.options);
  const folder = resolvePath(directory);
  return withSource(source, task, async (input) => {
    let removeNewFolders: (() => void) | undefined;
    try {
      removeNewFolders = makeFolder(folder);
      return await unpack(input, await realpath(folder), plan, task);
    } catch (error) {
      removeNewFolders?.();
      throw diskError("extract into", folder, error);
    }
  });
}
