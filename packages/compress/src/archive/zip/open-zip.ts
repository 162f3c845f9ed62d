/// <reference lib="esnext.disposable" preserve="true" />
import { decodeText, SundryError } from "@sundry/core";
import { quote, type RangeSource } from "@sundry/core/internal";
import { inflaterChooser } from "../../codec/deflate/choose-engine.js";
import { checkOptions } from "../../task/check-options.js";
import { openSource } from "../../task/open-source.js";
import type { ArchiveSource } from "../../task/range-input.js";
import { MEMORY_LIMIT, STREAM_LIMIT, Task } from "../../task/task.js";
import { toStream } from "../../task/to-stream.js";
import { duplicateName } from "../entry/duplicate-name.js";
import { listOptionNames } from "../entry/option-names.js";
import type { ArchiveEntry, ListOptions } from "../entry/types.js";
import { readCentralDirectory } from "./read/central-directory.js";
import { zipNameDecoder } from "./read/name-decoder.js";
import { ZipFile } from "./read/zip-file.js";
import { zipRanges } from "./read/zip-ranges.js";
import { describeFile } from "./read/zip-reader.js";
import type { ZipRecord } from "./record/records.js";

/** An entry of an open ZIP. Its content can be read at any time, again, and beside other reads. Each read is verified. */
export interface ZipEntry extends ArchiveEntry {
  /** Up to 2 GiB, unless `maxOutputBytes` is given. */
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
  /** The content as text. Without `encoding` it is detected, as by `decodeText`. */
  text(encoding?: string): Promise<string>;
  stream(): ReadableStream<Uint8Array<ArrayBuffer>>;
}

export interface OpenedZip extends AsyncDisposable {
  /** Every entry, in stored order. */
  readonly entries: readonly ArchiveEntry[];
  /** The entry with exactly this name. Of two with one name, it is the later. */
  get(name: string): ZipEntry | undefined;
  /** Closes the file. Reads fail from then on. */
  close(): Promise<void>;
}

async function readEntries(source: RangeSource, task: Task<ListOptions>) {
  const { records } = await readCentralDirectory(source, task);
  const [decode, chooseInflater] = [zipNameDecoder(records, task), inflaterChooser(task.options)];
  const entries: ArchiveEntry[] = [];
  const indexes = new Map<string, number>();
  for (const record of records) {
    const described = describeFile(
      new ZipFile(source, record, decode.name(record), task, chooseInflater),
      decode,
    );
    const info = described instanceof Promise ? await described : described;
    if (!info.isDir && indexes.has(info.name)) task.warn(duplicateName(info.name));
    indexes.set(info.name, entries.push(info) - 1);
    if (task.isDue) await task.pause();
  }
  return { records, entries: Object.freeze(entries), indexes };
}

/** `openZip` of the main entry, with only DEFLATE built in. Other codecs go in `use`. */
export async function openZip(source: ArchiveSource, options?: ListOptions): Promise<OpenedZip> {
  const task = new Task(checkOptions(options, listOptionNames), STREAM_LIMIT);
  const input = await openSource(source, task);
  let closing: Promise<void> | undefined;
  const close = () => {
    closing ??= input.close();
    return closing;
  };
  try {
    const ranges = await zipRanges(input, task);
    const { records, entries, indexes } = await readEntries(ranges, task);
    const chooseInflater = inflaterChooser(task.options);
    task.finish();

    function entryOf(info: ArchiveEntry, record: ZipRecord): ZipEntry {
      const { name } = info;
      /** Each read is a task of its own, with its own limit and progress. */
      function start(settings: ListOptions, defaultLimit: number): ZipFile {
        if (closing)
          throw new SundryError(
            "INVALID_INPUT",
            `Cannot read entry ${quote(name)}: the ZIP has been closed.`,
            {
              reason: "stream-already-read",
              entry: name,
            },
          );
        const reading = Object.assign(new Task(settings, defaultLimit), {
          entry: name,
          totalBytes: record.compressedSize,
        });
        return new ZipFile(ranges, record, name, reading, chooseInflater);
      }
      const bytes = async () => start(task.options, MEMORY_LIMIT).bytes();
      return Object.freeze({
        ...info,
        bytes,
        async text(encoding?: string) {
          return decodeText(await bytes(), {
            encoding,
            onDiagnostic: (found) => task.warn({ ...found, entry: name }),
          }).text;
        },
        stream: () => toStream(task.options, (linked) => start(linked, STREAM_LIMIT).chunks()),
      });
    }

    return Object.freeze({
      entries,
      get(name: string) {
        const index = indexes.get(name);
        return index === undefined ? undefined : entryOf(entries[index]!, records[index]!);
      },
      close,
      // Compilers use the registered symbol where the runtime has none of its own.
      [(Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose")) as typeof Symbol.asyncDispose]: close,
    }) as OpenedZip;
  } catch (error) {
    await close();
    throw error;
  }
}
