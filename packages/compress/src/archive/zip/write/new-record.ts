import { encodeUtf8 } from "../../../bytes/utf8.js";
import { entryError, type NewEntry } from "../../entry/new-entry.js";
import {
  DOS_DIRECTORY,
  FLAG_UTF8,
  HOST_UNIX,
  MAX_16,
  METHOD_STORE,
  UNIX_TYPES,
  VERSION_DEFLATE,
  VERSION_ZIP64,
  type ZipRecord,
} from "../record/records.js";
import { timeExtra, toDosTime } from "../record/times.js";

/** EPUB and OpenDocument are told by the bytes of this entry at a fixed offset, so it is stored, with no extra field. */
export const MIMETYPE = "mimetype";

/** The record of a new entry, before its content is known. */
export function newRecord({ name, type, mode, modified }: NewEntry): ZipRecord {
  const nameBytes = encodeUtf8(name);
  if (nameBytes.length > MAX_16) throw entryError(name, "a name in a ZIP can have at most 65,535 bytes");
  const nothing = nameBytes.subarray(0, 0);
  return {
    versionMadeBy: VERSION_ZIP64,
    host: HOST_UNIX,
    versionNeeded: VERSION_DEFLATE,
    flags: nameBytes.length === name.length ? 0 : FLAG_UTF8,
    method: METHOD_STORE,
    dosTime: toDosTime(modified),
    crc: 0,
    compressedSize: 0,
    size: 0,
    internalAttributes: 0,
    dosAttributes: type === "directory" ? DOS_DIRECTORY : 0,
    unixMode: UNIX_TYPES[type] | mode,
    offset: 0,
    name: nameBytes,
    extra: modified && name !== MIMETYPE ? timeExtra(modified) : nothing,
    comment: nothing,
  };
}
