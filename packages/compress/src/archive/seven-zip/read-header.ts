// 7zFormat.txt of the LZMA SDK: "SignatureHeader", "Header" and "HeaderInfo".

import { SundryError } from "@sundry/core";
import { limitExceeded, type RangeSource, rangeChunks, resolveLimit } from "@sundry/core/internal";
import { crc32 } from "#crc32";
import { collect } from "../../bytes/concat.js";
import { readFields } from "../../bytes/layout.js";
import type { Task } from "../../task/task.js";
import { MAX_ENTRIES } from "../entry/archive-reader.js";
import type { ListOptions } from "../entry/types.js";
import type { ContentReader } from "./content-reader.js";
import { type FileRecord, readFilesInfo } from "./files-info.js";
import { archiveError, HeaderReader, ID, invalidHeader } from "./header-reader.js";
import { readStreamsInfo, START_HEADER_BYTES } from "./streams-info.js";

const SIGNATURE_BYTES = 6;
const START_HEADER = { major: 1, minor: 1, crc: 4, headerOffset: 8, headerSize: 8, headerCrc: 4 } as const;
/** Where the fields start that `crc` covers. */
const CHECKED_FROM = 12;

/** A header counts against `maxOutputBytes` by itself. A low limit is meant for content, so a small header always passes. */
const SMALL_HEADER_BYTES = 1_048_576;
const MAX_HEADER_BYTES = 268_435_456;

function checkHeaderSize(size: number, { maxOutputBytes }: Task): void {
  if (size > Math.max(maxOutputBytes, SMALL_HEADER_BYTES))
    throw limitExceeded("The header of the 7z archive is too large", "maxOutputBytes", maxOutputBytes);
  if (size > MAX_HEADER_BYTES)
    throw new SundryError("LIMIT_EXCEEDED", "The header of the 7z archive is larger than 256 MiB.", {
      reason: "too-large",
    });
}

/** The header as it lies at the end of the archive, verified. */
async function readStoredHeader(source: RangeSource, task: Task): Promise<Uint8Array> {
  const mismatch = () => archiveError("CHECKSUM_MISMATCH", "the checksum of its header does not match");
  if (source.size < START_HEADER_BYTES) throw archiveError("TRUNCATED", "it ends too early");
  const bytes = await source.read(0, START_HEADER_BYTES);
  const { major, crc, headerOffset, headerSize, headerCrc } = readFields(
    START_HEADER,
    bytes,
    SIGNATURE_BYTES,
  );
  // A writer fills these in last.
  if (crc + headerOffset + headerSize === 0) throw archiveError("TRUNCATED", "it was never finished");
  if (crc !== crc32(bytes.subarray(CHECKED_FROM))) throw mismatch();
  if (major !== 0) throw archiveError("UNSUPPORTED", `it has version ${major} of the format`);
  const start = START_HEADER_BYTES + headerOffset;
  if (start + headerSize > source.size)
    throw archiveError("TRUNCATED", "it ends too early, or is the first of several volumes");
  checkHeaderSize(headerSize, task);
  const header = await collect(task.reading(rangeChunks(source, start, start + headerSize)));
  if (crc32(header) !== headerCrc) throw mismatch();
  return header;
}

export async function readHeader(
  source: RangeSource,
  content: ContentReader,
  task: Task<ListOptions>,
): Promise<FileRecord[]> {
  const maxEntries = resolveLimit("maxEntries", task.options.maxEntries, MAX_ENTRIES);
  function checkCount(count: number): void {
    if (count > maxEntries) throw limitExceeded("The archive has too many entries", "maxEntries", maxEntries);
  }
  const stored = await readStoredHeader(source, task);
  if (stored.length === 0) return [];
  let header = new HeaderReader(stored);
  if (header.accept(ID.encodedHeader)) {
    const [stream] = readStreamsInfo(header, source.size, (count) => {
      if (count > 1) throw invalidHeader();
    });
    if (!stream) throw invalidHeader();
    checkHeaderSize(stream.size, task);
    header = new HeaderReader(await collect(content.chunks(stream)));
  }
  header.expect(ID.header);
  if (header.accept(ID.archiveProperties)) header.properties();
  if (header.accept(ID.additionalStreamsInfo)) readStreamsInfo(header, source.size, checkCount);
  const streams = header.accept(ID.mainStreamsInfo) ? readStreamsInfo(header, source.size, checkCount) : [];
  const files = readFilesInfo(header, streams, checkCount);
  header.expect(ID.end);
  return files;
}
