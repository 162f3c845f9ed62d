// POSIX.1-2017, pax: "ustar Interchange Format", and the GNU tar manual: "Basic Tar Format".

import { SundryError } from "@sundry/core";
import type { ByteReader } from "../../bytes/byte-reader.js";
import { type Bytes, collect, drain } from "../../bytes/concat.js";
import type { Subject } from "../../bytes/read-error.js";
import { BLOCK_SIZE, hasValidChecksum, paddingAfter } from "../../signature/tar-block.js";
import type { Task } from "../../task/task.js";
import { entryCounter, type MutableEntry, type StoredEntry } from "../entry/archive-reader.js";
import { PERMISSION_BITS } from "../entry/new-entry.js";
import type { ArchiveEntry, ListOptions } from "../entry/types.js";
import {
  LINK_TARGET,
  MODE,
  MODIFIED,
  NAME,
  namePrefix,
  numberField,
  SIZE,
  TYPE_FLAG,
  textField,
  untilNul,
} from "./header.js";
import { tarNameDecoder } from "./name-decoder.js";
import { isHeaderOrEnd, nextHeader, RecentHeaders } from "./next-header.js";
import { type PaxRecords, parsePax, paxNumber, paxValue } from "./pax.js";
import { readOwner } from "./read-owner.js";
import {
  checkSparseMap,
  expandSparse,
  readOldSparseMap,
  readPaxSparseMap,
  type SparseMap,
} from "./sparse.js";

export const TAR_SUBJECT: Subject = { label: "the TAR archive" };

/** By type flag. POSIX has a reader take any other flag as a regular file. */
const TYPES: Readonly<Record<string, ArchiveEntry["type"]>> = {
  1: "hardlink",
  2: "symlink",
  3: "other", // character device
  4: "other", // block device
  5: "directory",
  6: "other", // FIFO
  A: "other", // Solaris access control list
  D: "directory", // GNU incremental listing
  N: "other", // old GNU renames
  V: "other", // GNU volume label
};

/** Flags whose entry has no data, whatever its size field says. */
const FLAGS_WITHOUT_DATA = "123456";
/** Flags of headers that describe what follows: pax, Solaris's pax, global pax, GNU long name and link. */
const EXTENSION_FLAGS = "xXgLK";
const OLD_SPARSE_FLAG = "S";
const CONTINUATION_FLAG = "M";

/** Bounds on memory that `maxOutputBytes` does not see: one extension header, and all names together. */
const MAX_EXTENSION_BYTES = 67_108_864;
const MAX_NAME_CHARACTERS = 268_435_456;

/** What the extension headers before an entry say about it. */
interface Extensions {
  pax?: PaxRecords;
  longName?: Uint8Array;
  longLink?: Uint8Array;
}

const padded = (size: number) => size + paddingAfter(size);

function checkedSize(reader: ByteReader, size: number): number {
  if (Number.isSafeInteger(size) && size >= 0) return size;
  throw reader.error("INVALID_INPUT", "a header's size is not valid");
}

function tooLarge(what: string): SundryError {
  return new SundryError("LIMIT_EXCEEDED", `Cannot read the TAR archive: ${what}.`, { reason: "too-large" });
}

async function readExtension(
  reader: ByteReader,
  header: Uint8Array,
  flag: string,
  extensions: Extensions,
  globals: PaxRecords,
): Promise<void> {
  const size = checkedSize(reader, numberField(header, SIZE));
  if (size > MAX_EXTENSION_BYTES) throw tooLarge("an extension header is over 64 MiB");
  const data = (await reader.read(padded(size))).subarray(0, size);
  if (flag === "L") extensions.longName = untilNul(data);
  else if (flag === "K") extensions.longLink = untilNul(data);
  else {
    if (flag !== "g") extensions.pax ??= new Map();
    if (!parsePax(data, flag === "g" ? globals : extensions.pax!)) {
      throw reader.error("INVALID_INPUT", "a pax header is not valid");
    }
  }
}

function nameOf(header: Uint8Array, { pax, longName }: Extensions, decode: (bytes: Uint8Array) => string) {
  const long = paxValue(pax, "GNU.sparse.name") ?? paxValue(pax, "path") ?? longName;
  if (long) return decode(long);
  const prefix = namePrefix(header);
  const name = decode(textField(header, NAME));
  return prefix ? `${decode(prefix)}/${name}` : name;
}

function describe(
  header: Uint8Array,
  { pax, longLink }: Extensions,
  name: string,
  type: ArchiveEntry["type"],
  size: number,
  decode: (bytes: Uint8Array) => string,
): ArchiveEntry {
  const info: MutableEntry = {
    name,
    size,
    compressedSize: size,
    isDir: type === "directory",
    type,
  };
  const mode = numberField(header, MODE);
  if (mode >= 0) info.mode = mode & PERMISSION_BITS;
  const modified = new Date(1000 * (paxNumber(pax, "mtime") ?? numberField(header, MODIFIED)));
  if (!Number.isNaN(modified.getTime())) info.modified = modified;
  if (type === "symlink" || type === "hardlink") {
    info.linkTarget = decode(paxValue(pax, "linkpath") ?? longLink ?? textField(header, LINK_TARGET));
  }
  const owner = readOwner(header, pax);
  if (owner) info.owner = owner;
  return Object.freeze(info);
}

function storedEntry(reader: ByteReader, task: Task, info: ArchiveEntry, sparse?: SparseMap): StoredEntry {
  const chunks = () => task.writing(sparse ? expandSparse(reader, sparse) : reader.take(info.size));
  return {
    info,
    chunks,
    bytes(isBorrowed) {
      const whole = sparse ? undefined : reader.readNow(info.size);
      if (!whole) return collect(chunks());
      task.advance(0, whole.length);
      return isBorrowed ? (whole as Bytes) : new Uint8Array(whole);
    },
  };
}

/** Reads the entries of a TAR. `skip` moves the reader on by a number of bytes. */
export async function* readTar(
  reader: ByteReader,
  task: Task<ListOptions>,
  skip: (length: number) => Promise<void>,
  isCompressed: boolean,
): AsyncGenerator<StoredEntry> {
  const countEntry = entryCounter(task.options);
  const decode = tarNameDecoder(task);
  const globals: PaxRecords = new Map();
  let extensions: Extensions = {};
  let nameCharacters = 0;
  const recent = new RecentHeaders();

  for (;;) {
    reader.subject = TAR_SUBJECT;
    let header = reader.readNow(BLOCK_SIZE);
    if (!header || !hasValidChecksum(header)) {
      if (header) reader.unread(header);
      header = await nextHeader(reader, task, recent);
    }
    if (!header) break;
    recent.add(header, reader.position);
    const flag = String.fromCharCode(header[TYPE_FLAG]!);
    if (EXTENSION_FLAGS.includes(flag)) {
      await readExtension(reader, header, flag, extensions, globals);
      continue;
    }
    if (flag === CONTINUATION_FLAG) throw reader.error("UNSUPPORTED", "it is one volume of a split archive");

    countEntry();
    if (globals.size > 0) extensions.pax = new Map([...globals, ...(extensions.pax ?? [])]);
    const { pax } = extensions;
    const name = nameOf(header, extensions, decode);
    task.entry = name;
    reader.subject = { label: "TAR entry", entry: name };

    let storedSize = FLAGS_WITHOUT_DATA.includes(flag)
      ? 0
      : checkedSize(reader, paxNumber(pax, "size") ?? numberField(header, SIZE));
    // v7 gives a directory the size that it has on disk, and stores no data for it.
    if (storedSize > 0 && !TYPES[flag] && name.endsWith("/") && isHeaderOrEnd(await reader.peek(BLOCK_SIZE)))
      storedSize = 0;
    let sparse = flag === OLD_SPARSE_FLAG ? await readOldSparseMap(reader, header) : undefined;
    const dataStart = reader.position;
    // Before ustar, a directory was an empty file whose name ends in a slash.
    const type = TYPES[flag] ?? (name.endsWith("/") && storedSize === 0 ? "directory" : "file");
    if (pax && type === "file") sparse ??= await readPaxSparseMap(reader, pax, dataStart + storedSize);
    if (sparse) checkSparseMap(reader, sparse, dataStart + storedSize - reader.position);

    const size = type === "file" ? (sparse?.size ?? storedSize) : 0;
    const info = describe(header, extensions, name, type, size, decode);
    for (const text of [name, info.linkTarget, info.owner?.user, info.owner?.group])
      nameCharacters += text?.length ?? 0;
    if (nameCharacters > MAX_NAME_CHARACTERS) throw tooLarge("its names come to over 256 MiB");
    extensions = {};
    const entry = storedEntry(reader, task, info, sparse);
    const unread = dataStart + storedSize - reader.position;
    yield isCompressed ? { ...entry, pass: () => drain(task.writing(reader.take(unread))) } : entry;

    const rest = dataStart + padded(storedSize) - reader.position;
    if (rest > 0 && !reader.readNow(rest)) await skip(rest);
  }
  if (Object.keys(extensions).length > 0) throw reader.truncated();
}
