// APPNOTE.TXT 6.3.10, sections 4.3 and 4.4.
import type { Subject } from "../../../bytes/read-error.js";

export const ZIP_SUBJECT: Subject = { label: "the ZIP archive" };

export const LOCAL_SIGNATURE = 0x04034b50;
export const LOCAL_HEADER = {
  signature: 4,
  versionNeeded: 2,
  flags: 2,
  method: 2,
  dosTime: 4,
  crc: 4,
  compressedSize: 4,
  size: 4,
  nameLength: 2,
  extraLength: 2,
} as const;

export const DESCRIPTOR_SIGNATURE = 0x08074b50;
export const DESCRIPTOR = { signature: 4, crc: 4, compressedSize: 4, size: 4 } as const;
export const DESCRIPTOR_64 = { signature: 4, crc: 4, compressedSize: 8, size: 8 } as const;

export const CENTRAL_SIGNATURE = 0x02014b50;
export const CENTRAL_HEADER = {
  signature: 4,
  versionMadeBy: 1,
  host: 1,
  versionNeeded: 2,
  flags: 2,
  method: 2,
  dosTime: 4,
  crc: 4,
  compressedSize: 4,
  size: 4,
  nameLength: 2,
  extraLength: 2,
  commentLength: 2,
  disk: 2,
  internalAttributes: 2,
  dosAttributes: 2,
  unixMode: 2,
  offset: 4,
} as const;

export const END_64_SIGNATURE = 0x06064b50;
export const END_64 = {
  signature: 4,
  remainingSize: 8,
  versionMadeBy: 2,
  versionNeeded: 2,
  disk: 4,
  directoryDisk: 4,
  countOnDisk: 8,
  count: 8,
  directorySize: 8,
  directoryOffset: 8,
} as const;

export const LOCATOR_SIGNATURE = 0x07064b50;
export const LOCATOR = { signature: 4, disk: 4, offset: 8, diskCount: 4 } as const;

export const END_SIGNATURE = 0x06054b50;
export const END = {
  signature: 4,
  disk: 2,
  directoryDisk: 2,
  countOnDisk: 2,
  count: 2,
  directorySize: 4,
  directoryOffset: 4,
  commentLength: 2,
} as const;

/** In a 16-bit or 32-bit field, these say that the value is in a ZIP64 record. */
export const MAX_16 = 0xffff;
export const MAX_32 = 0xffffffff;
/** Where a 32-bit field starts again from 0, in an archive that needs ZIP64 and lacks it. */
export const WRAP = 0x100000000;

/** The fields that ZIP64 widens, in the order of its extra field. Only those that overflow are there. */
export const WIDE_FIELDS = ["size", "compressedSize", "offset"] as const;

export const FLAG_ENCRYPTED = 0x0001;
export const FLAG_DESCRIPTOR = 0x0008;
export const FLAG_UTF8 = 0x0800;
export const FLAG_MASKED = 0x2000;

export const METHOD_STORE = 0;
export const METHOD_DEFLATE = 8;

export const VERSION_DEFLATE = 20;
export const VERSION_ZIP64 = 45;
export const VERSION_ENCRYPTED_DIRECTORY = 62;

export const HOST_UNIX = 3;
export const HOST_MACOS = 19;
export const DOS_DIRECTORY = 0x10;

export const UNIX_TYPE_BITS = 0o170000;
export const UNIX_TYPES = { file: 0o100000, directory: 0o040000, symlink: 0o120000 } as const;

/** One entry as the central directory has it, with ZIP64 values in place. */
export interface ZipRecord {
  versionMadeBy: number;
  host: number;
  versionNeeded: number;
  flags: number;
  method: number;
  dosTime: number;
  crc: number;
  compressedSize: number;
  size: number;
  internalAttributes: number;
  dosAttributes: number;
  unixMode: number;
  /** Where the local header lies in the file. */
  offset: number;
  name: Uint8Array;
  extra: Uint8Array;
  comment: Uint8Array;
}
