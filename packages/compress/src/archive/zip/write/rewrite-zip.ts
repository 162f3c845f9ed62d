import {
  advised,
  invalidOption,
  type OpenedInput,
  type OptionNames,
  openInput,
  quote,
  type RangeSource,
  rangeChunks,
} from "@sundry/core/internal";
import { collect, drain } from "../../../bytes/concat.js";
import { inflaterChooser } from "../../../codec/deflate/choose-engine.js";
import { codecOptionNames } from "../../../task/check-options.js";
import type { CompressOptions } from "../../../task/options.js";
import { resolveLevel } from "../../../task/resolve-level.js";
import { STREAM_LIMIT, Task } from "../../../task/task.js";
import { resolveFilter } from "../../entry/archive-reader.js";
import { newEntries, totalSize } from "../../entry/new-entries.js";
import { DEFAULT_ZIP_LEVEL, type NewEntry } from "../../entry/new-entry.js";
import { openContent } from "../../entry/open-content.js";
import { listOptionNames } from "../../entry/option-names.js";
import { passwordRequired } from "../../entry/password-required.js";
import type { ArchiveEntry, ArchiveFiles, ListOptions } from "../../entry/types.js";
import { readCentralDirectory } from "../read/central-directory.js";
import { methodDecoder } from "../read/methods.js";
import { zipNameDecoder } from "../read/name-decoder.js";
import { ZipFile } from "../read/zip-file.js";
import { describeFile } from "../read/zip-reader.js";
import { EXTRA_ZIP64, withoutExtra } from "../record/extra-fields.js";
import { FLAG_DESCRIPTOR, METHOD_DEFLATE, METHOD_STORE } from "../record/records.js";
import { withPassword, writeEntries } from "./write-entries.js";
import { ZipWriter } from "./zip-writer.js";

export interface ZipAddOptions extends CompressOptions, ListOptions {
  /** The entries to leave out: their names, where `docs` or `docs/` is that folder with all in it, or a test for them. */
  readonly remove?: string | readonly string[] | ((entry: ArchiveEntry) => boolean) | undefined;
}

export const zipAddOptionNames = (): OptionNames<ZipAddOptions> => ({
  ...codecOptionNames(),
  ...listOptionNames(),
  remove: "delete",
});

/** What all spellings of a name have in common: `./a//b` is `a/b`. */
const nameKey = (name: string) => name.replace(/(?<=^|\/)\.\//g, "").replace(/\/\/+/g, "/");

/** The folders that a name lies in or is, without their slashes. */
const foldersOf = (key: string) => Array.from(key.matchAll(/\//g), ({ index }) => key.slice(0, index));

/** The test for `remove`, and the names in it that no entry has had so far. */
function removal({ remove = [] }: ZipAddOptions) {
  if (typeof remove === "function")
    return { isRemoved: resolveFilter({ filter: remove }, "remove"), unseen: [] };
  const given = [remove].flat();
  if (given.some((name) => typeof name !== "string"))
    throw invalidOption("remove", remove, "a list of names, or a function");
  const names = new Set(given.map((name) => nameKey(name.replaceAll("\\", "/"))));
  const unseen = new Set(names);
  function isRemoved({ name }: ArchiveEntry): boolean {
    const key = nameKey(name.replaceAll("\\", "/"));
    const found = [key, ...foldersOf(key).flatMap((path) => [path, `${path}/`])].filter((path) =>
      names.has(path),
    );
    for (const path of found) unseen.delete(path);
    return found.length > 0;
  }
  return { isRemoved, unseen };
}

/** New content takes the old entry's name, and its mode unless one is given. */
function inPlaceOf(old: ArchiveEntry, entry: NewEntry): NewEntry {
  const mode = entry.hasOwnMode || old.type !== entry.type ? undefined : old.mode;
  return { ...entry, name: old.name, mode: mode ?? entry.mode };
}

/** Copies an entry's compressed data under a header that has its sizes. */
async function* copyEntry(
  writer: ZipWriter,
  source: RangeSource,
  file: ZipFile,
  task: Task,
): AsyncGenerator<Uint8Array> {
  const { record } = file;
  const { extraStart, dataStart } = await file.locate();
  // An entry in a method that cannot be checked here keeps its checksum for the tool that can.
  const isUsual = record.method === METHOD_STORE || record.method === METHOD_DEFLATE;
  if (file.isEncrypted || isUsual || typeof methodDecoder(record.method, task.options) !== "string")
    await drain(file.chunks());
  const copy = {
    ...record,
    // The traditional cipher's check value depends on this flag.
    flags: file.isEncrypted ? record.flags : record.flags & ~FLAG_DESCRIPTOR,
    extra: withoutExtra(record.extra, EXTRA_ZIP64),
  };
  const localExtra = await source.read(extraStart, dataStart - extraStart);
  yield writer.localHeader(copy, withoutExtra(localExtra, EXTRA_ZIP64));
  for await (const chunk of rangeChunks(source, dataStart, dataStart + record.compressedSize))
    yield writer.raw(chunk);
  if (copy.flags & FLAG_DESCRIPTOR) yield writer.descriptor(copy, false);
}

/**
 * Takes over an entry's stream, since the entry is written only after all have been given. With `readsNow` the stream
 * is read at once, so that it need not outlive its turn, as that of `archiveEntries` does not.
 */
async function takeOver(
  entry: NewEntry,
  readsNow: boolean,
  opened: OpenedInput[],
  task: Task,
): Promise<NewEntry> {
  if (!(Symbol.asyncIterator in entry.data || "getReader" in entry.data)) return entry;
  const input = await openInput(entry.data, entry.name);
  opened.push(input);
  const waiting = { ...entry, open: async () => input };
  if (!readsNow) return waiting;
  const { reader } = await openContent(waiting, new Task({ signal: task.options.signal }));
  const data = await collect(reader.rest());
  return { ...entry, data, size: data.length };
}

async function* writeAgain(
  source: RangeSource,
  files: ArchiveFiles,
  task: Task<ZipAddOptions>,
  wholeBytes: number,
  opened: OpenedInput[],
): AsyncGenerator<Uint8Array> {
  const { level: requestedLevel, remove } = task.options;
  const level = resolveLevel(requestedLevel, DEFAULT_ZIP_LEVEL);
  const { records, start, comment } = await readCentralDirectory(source, task);
  const decode = zipNameDecoder(records, task);
  const { isRemoved, unseen } = removal(task.options);
  const additions = new Map<string, NewEntry>();
  for await (const entry of newEntries(files, task, true))
    additions.set(nameKey(entry.name), await takeOver(entry, wholeBytes === Infinity, opened, task));
  task.totalBytes = totalSize([...additions.values()], source.size);
  const replaced = new Set(additions.keys());
  const newFolders = new Set([...replaced].flatMap(foldersOf));
  // What is decompressed only to check it is not output, and has a limit of its own.
  const checking = new Task({ ...task.options, onProgress: undefined }, STREAM_LIMIT);
  const chooseInflater = inflaterChooser(task.options);
  const writer = new ZipWriter();
  const forNew = await withPassword(writer, task.options);

  // A self-extracting archive or an executable .jar has its program before the first entry.
  const firstEntry = records.reduce((first, { offset }) => Math.min(first, offset), start);
  for await (const chunk of rangeChunks(source, 0, firstEntry)) yield writer.raw(chunk);

  for (const record of records) {
    const file = new ZipFile(source, record, decode.name(record), checking, chooseInflater);
    const key = nameKey(file.name);
    task.entry = file.name;
    // A replacement takes the old entry's place, since .epub and .jar readers care about the order.
    const replacement = additions.get(key);
    const old = replacement || remove ? await describeFile(file, decode) : undefined;
    const isKept = !old || !isRemoved(old);
    additions.delete(key);
    if (replacement && isKept && file.isLocked)
      throw passwordRequired(`Cannot replace ${quote(file.name)} with plain content`, { entry: file.name });
    if (replacement)
      yield* writeEntries(
        forNew,
        [isKept ? inPlaceOf(old!, replacement) : replacement],
        level,
        wholeBytes,
        task,
      );
    else if (isKept && !replaced.has(key)) {
      if (newFolders.has(key) || foldersOf(key).some((folder) => replaced.has(folder)))
        task.warn({
          reason: "name-clash",
          ...advised(
            `A new entry and ${quote(file.name)} need one name as a file and as a folder.`,
            "Pass remove.",
          ),
          option: "remove",
          entry: file.name,
        });
      yield* copyEntry(writer, source, file, task);
    }
    task.advance(record.compressedSize, 0);
  }
  for (const name of unseen)
    task.warn({
      reason: "nothing-matches",
      message: `Found no entry ${quote(name)} to remove.`,
      entry: name,
    });
  yield* writeEntries(forNew, additions.values(), level, wholeBytes, task);
  yield* writer.end(comment);
}

/** Writes an archive again with `files` added, holding new entries of up to `wholeBytes` in memory. */
export async function* rewriteZip(
  source: RangeSource,
  files: ArchiveFiles,
  task: Task<ZipAddOptions>,
  wholeBytes: number,
): AsyncGenerator<Uint8Array> {
  const opened: OpenedInput[] = [];
  try {
    yield* writeAgain(source, files, task, wholeBytes, opened);
  } finally {
    for (const input of opened) await input.close();
  }
}
