import { type RangeSource, rangeChunks } from "@sundry/core/internal";
import { collect, drain } from "../../../bytes/concat.js";
import type { CompressOptions } from "../../../task/options.js";
import { resolveLevel } from "../../../task/resolve-level.js";
import { STREAM_LIMIT, Task } from "../../../task/task.js";
import { newEntries, totalSize } from "../../entry/new-entries.js";
import type { NewEntry } from "../../entry/new-entry.js";
import { openContent } from "../../entry/open-content.js";
import type { ArchiveFiles, ListOptions } from "../../entry/types.js";
import { readCentralDirectory } from "../read/central-directory.js";
import { loadMethod } from "../read/methods.js";
import { zipNameDecoder } from "../read/name-decoder.js";
import { ZipFile } from "../read/zip-file.js";
import { EXTRA_ZIP64, withoutExtra } from "../record/extra-fields.js";
import { FLAG_DESCRIPTOR } from "../record/records.js";
import { writeEntries } from "./write-entries.js";
import { DEFAULT_ZIP_LEVEL } from "./write-zip.js";
import { ZipWriter } from "./zip-writer.js";

export interface ZipAddOptions extends CompressOptions, ListOptions {}

/** Copies an entry's compressed data under a header that has its sizes. */
async function* copyEntry(writer: ZipWriter, source: RangeSource, file: ZipFile): AsyncGenerator<Uint8Array> {
  const { record } = file;
  const { extraStart, dataStart } = await file.locate();
  // An entry in a method that cannot be checked here keeps its checksum for the tool that can.
  if (await loadMethod(record.method)) await drain(file.chunks());
  const copy = {
    ...record,
    flags: record.flags & ~FLAG_DESCRIPTOR,
    extra: withoutExtra(record.extra, EXTRA_ZIP64),
  };
  const localExtra = await source.read(extraStart, dataStart - extraStart);
  yield writer.localHeader(copy, withoutExtra(localExtra, EXTRA_ZIP64));
  for await (const chunk of rangeChunks(source, dataStart, dataStart + record.compressedSize))
    yield writer.raw(chunk);
}

/** Reads an entry's stream now, since it may not outlive its turn, as that of `archiveEntries` does not. */
async function withBytes(entry: NewEntry, task: Task): Promise<NewEntry> {
  if (!(Symbol.asyncIterator in entry.data || "getReader" in entry.data)) return entry;
  const { input, reader } = await openContent(entry, new Task({ signal: task.options.signal }));
  const data = await collect(reader.take()).finally(input.close);
  return { ...entry, data, size: data.length };
}

/** Writes an archive again with `files` added, holding new entries of up to `wholeBytes` in memory. */
export async function* rewriteZip(
  source: RangeSource,
  files: ArchiveFiles,
  task: Task<ZipAddOptions>,
  wholeBytes: number,
): AsyncGenerator<Uint8Array> {
  const { level: requestedLevel, nameEncoding, signal, maxOutputBytes } = task.options;
  const level = resolveLevel(requestedLevel, DEFAULT_ZIP_LEVEL);
  const { records, start, comment } = await readCentralDirectory(source, task);
  const decode = zipNameDecoder(records, nameEncoding);
  const additions = new Map<string, NewEntry>();
  for await (const entry of newEntries(files, task))
    additions.set(entry.name, wholeBytes < Infinity ? entry : await withBytes(entry, task));
  task.totalBytes = totalSize([...additions.values()], source.size);
  const replaced = new Set(additions.keys());
  // What is decompressed only to check it is not output, and has a limit of its own.
  const checking = new Task({ signal, maxOutputBytes }, STREAM_LIMIT);
  const writer = new ZipWriter();

  // A self-extracting archive or an executable .jar has its program before the first entry.
  const firstEntry = records.reduce((first, { offset }) => Math.min(first, offset), start);
  for await (const chunk of rangeChunks(source, 0, firstEntry)) yield writer.raw(chunk);

  for (const record of records) {
    const name = decode.name(record);
    task.entry = name;
    // A replacement takes the old entry's place, since .epub and .jar readers care about the order.
    const replacement = additions.get(name);
    additions.delete(name);
    if (replacement) yield* writeEntries(writer, [replacement], level, wholeBytes, task);
    else if (!replaced.has(name))
      yield* copyEntry(writer, source, new ZipFile(source, record, name, checking));
    task.advance(record.compressedSize, 0);
  }
  yield* writeEntries(writer, additions.values(), level, wholeBytes, task);
  yield* writer.end(comment);
}
