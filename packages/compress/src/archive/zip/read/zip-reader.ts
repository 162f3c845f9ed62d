import type { RangeSource } from "@sundry/core/internal";
import { collect } from "../../../bytes/concat.js";
import { inflaterChooser } from "../../../codec/deflate/choose-engine.js";
import type { Task } from "../../../task/task.js";
import type { ArchiveReader, MutableEntry, OpenArchive, StoredEntry } from "../../entry/archive-reader.js";
import { PERMISSION_BITS } from "../../entry/new-entry.js";
import type { ArchiveEntry, ListOptions } from "../../entry/types.js";
import {
  DOS_DIRECTORY,
  FLAG_ENCRYPTED,
  UNIX_TYPE_BITS,
  UNIX_TYPES,
  type ZipRecord,
} from "../record/records.js";
import { readModified } from "../record/times.js";
import { readCentralDirectory } from "./central-directory.js";
import { isFromUnix, type NameDecoder, zipNameDecoder } from "./name-decoder.js";
import { ZipFile } from "./zip-file.js";
import { zipRanges } from "./zip-ranges.js";

/** No system has longer link targets. An entry that claims one is given as the file that it is. */
const MAX_LINK_BYTES = 4096;
const FIRST_PRINTABLE = 0x20;

/** Only an empty entry is a directory, so that no content is ever passed over. */
function typeOf(record: ZipRecord, name: string, unixMode: number): ArchiveEntry["type"] {
  const unixType = unixMode & UNIX_TYPE_BITS;
  if (unixType === UNIX_TYPES.symlink && record.size <= MAX_LINK_BYTES) return "symlink";
  const isMarked =
    name.endsWith("/") || unixType === UNIX_TYPES.directory || record.dosAttributes & DOS_DIRECTORY;
  return isMarked && record.size === 0 ? "directory" : "file";
}

function describe(
  record: ZipRecord,
  name: string,
  type: ArchiveEntry["type"],
  linkTarget?: string,
): ArchiveEntry {
  const { size, compressedSize, unixMode } = record;
  const info: MutableEntry = { name, size, compressedSize, isDir: type === "directory", type };
  if (isFromUnix(record) && unixMode !== 0) info.mode = unixMode & PERMISSION_BITS;
  const modified = readModified(record);
  if (modified) info.modified = modified;
  if (linkTarget !== undefined) info.linkTarget = linkTarget;
  if (record.flags & FLAG_ENCRYPTED) info.encrypted = true;
  return Object.freeze(info);
}

/** What the archive says of an entry. Only a link has to be read for that, since its target is its content. */
export function describeFile(file: ZipFile, decode: NameDecoder): ArchiveEntry | Promise<ArchiveEntry> {
  const { record, name } = file;
  const type = typeOf(record, name, isFromUnix(record) ? record.unixMode : 0);
  if (type !== "symlink" || file.isLocked) return describe(record, name, type);
  return collect(file.decode()).then((target) =>
    // No checksum covers the mode. Content that cannot be a path is given as the file that it is.
    target.some((byte) => byte < FIRST_PRINTABLE)
      ? describe(record, name, "file")
      : describe(record, name, type, decode.text(target)),
  );
}

export async function openZipRanges(source: RangeSource, task: Task<ListOptions>): Promise<ArchiveReader> {
  const { records } = await readCentralDirectory(source, task);
  const decode = zipNameDecoder(records, task);
  const chooseInflater = inflaterChooser(task.options);

  async function* entries(): AsyncGenerator<StoredEntry> {
    for (const record of records) {
      const file = new ZipFile(source, record, decode.name(record), task, chooseInflater);
      task.entry = file.name;
      const info = describeFile(file, decode);
      if (task.isDue) await task.pause();
      yield {
        info: info instanceof Promise ? await info : info,
        chunks: () => file.chunks(),
        bytes: () => file.bytes(),
      };
    }
  }
  return { format: "zip", entries: entries() };
}

export const openZipReader: OpenArchive = async (input, task) =>
  openZipRanges(await zipRanges(input, task), task);
