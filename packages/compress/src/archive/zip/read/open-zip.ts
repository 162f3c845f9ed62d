import type { RangeSource } from "@sundry/core/internal";
import { collect } from "../../../bytes/concat.js";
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
import { isFromUnix, zipNameDecoder } from "./name-decoder.js";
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

export async function openZipRanges(source: RangeSource, task: Task<ListOptions>): Promise<ArchiveReader> {
  const { records } = await readCentralDirectory(source, task);
  const decode = zipNameDecoder(records, task.options.nameEncoding);

  async function* entries(): AsyncGenerator<StoredEntry> {
    for (const record of records) {
      const name = decode.name(record);
      task.entry = name;
      const file = new ZipFile(source, record, name, task);
      const unixMode = isFromUnix(record) ? record.unixMode : 0;
      let type = typeOf(record, name, unixMode);
      // A link's target is its content.
      const target =
        type === "symlink" && !(record.flags & FLAG_ENCRYPTED) ? await collect(file.decode()) : undefined;
      // No checksum covers the mode. Content that cannot be a path is given as the file that it is.
      if (target?.some((byte) => byte < FIRST_PRINTABLE)) type = "file";
      const { size, compressedSize } = record;
      const info: MutableEntry = { name, size, compressedSize, isDir: type === "directory", type };
      if (unixMode !== 0) info.mode = unixMode & PERMISSION_BITS;
      const modified = readModified(record);
      if (modified) info.modified = modified;
      if (target && type === "symlink") info.linkTarget = decode.text(target);
      if (task.isDue) await task.pause();
      yield { info: Object.freeze(info), chunks: () => file.chunks(), bytes: () => file.bytes() };
    }
  }
  return { format: "zip", entries: entries() };
}

export const openZip: OpenArchive = async (input, task) => openZipRanges(await zipRanges(input, task), task);
