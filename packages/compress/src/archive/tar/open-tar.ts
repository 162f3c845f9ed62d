import {
  CHUNK_SIZE,
  invalidOption,
  limitExceeded,
  type OpenedInput,
  type RangeSource,
  rangeChunks,
} from "@sundry/core/internal";
import { ByteReader } from "../../bytes/byte-reader.js";
import { drain } from "../../bytes/concat.js";
import { decoderFor } from "../../codec/any/decoder-for.js";
import { type Signature, SNIFF_BYTES, sniff } from "../../signature/sniff.js";
import { describeFormat, wrongFormat } from "../../signature/wrong-format.js";
import { STREAM_LIMIT, type Task } from "../../task/task.js";
import type { ArchiveReader, OpenArchive } from "../entry/archive-reader.js";
import type { ArchiveFormat } from "../entry/types.js";
import { followHardLinks } from "./hard-links.js";
import type { TarExtractOptions } from "./options.js";
import { readTar, TAR_SUBJECT } from "./read-tar.js";

const EXPECTED = {
  "": "an uncompressed TAR archive",
  gz: "a .tar.gz archive",
  bz2: "a .tar.bz2 archive",
  xz: "a .tar.xz archive",
  zst: "a .tar.zst archive",
  br: "a .tar.br archive",
};

/** Tells whether the first block is a header, or the end marker of an empty archive. */
export function startsLikeTar(head: Uint8Array): boolean {
  return sniff(head) === "tar" || (head.length === SNIFF_BYTES && head.every((byte) => byte === 0));
}

/** The format of a TAR in this wrapping. Legacy .lzma counts as xz. */
export function tarFormat(signature: Signature | undefined): ArchiveFormat {
  if (!signature || signature === "tar" || signature === "zip" || signature === "7z") return "tar";
  return `tar.${signature === "lzma" ? "xz" : signature}`;
}

/** Bounds the work spent on bytes that never reach the caller: skipped entries, headers and padding. */
async function* scanning(chunks: AsyncIterable<Uint8Array>, task: Task): AsyncGenerator<Uint8Array> {
  const limit = Math.max(task.maxOutputBytes, STREAM_LIMIT);
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length - task.bytesWritten > limit)
      throw limitExceeded("The archive is too large", "maxOutputBytes", limit);
    if (task.isDue) await task.pause();
    yield chunk;
  }
}

/** Moves past `length` bytes, without reading them where the input has `ranges`. */
async function skip(reader: ByteReader, length: number, task: Task, ranges?: RangeSource): Promise<void> {
  const end = reader.position + length;
  if (ranges && length > CHUNK_SIZE && end <= ranges.size) {
    task.advance(Math.max(0, end - task.bytesRead), 0);
    reader.jump(end, task.reading(rangeChunks(ranges, end)));
  } else {
    await drain(reader.take(length));
  }
}

/** Goes on from a reader at the start of `input`. `expected` names what else the input could have been. */
export async function openTarReader(
  outer: ByteReader,
  input: OpenedInput,
  task: Task<TarExtractOptions>,
  expected: string,
): Promise<ArchiveReader> {
  const outerHead = await outer.peek(SNIFF_BYTES);
  const signature = sniff(outerHead, task.options);
  const format = tarFormat(signature);
  const { compression } = task.options;
  if (compression !== undefined && !Object.hasOwn(EXPECTED, compression)) {
    throw invalidOption("compression", compression, '"", "gz", "bz2", "xz", "zst" or "br"');
  }
  if (compression !== undefined && format !== tarFormat(compression || undefined)) {
    throw wrongFormat(EXPECTED[compression], outerHead);
  }

  const decode = decoderFor(signature, task.options);
  const reader = decode
    ? new ByteReader(scanning(decode(outer, task.options, task.totalBytes), task), TAR_SUBJECT)
    : outer;
  const head = await reader.peek(SNIFF_BYTES);
  if (!startsLikeTar(head)) {
    const other = decode
      ? wrongFormat("a TAR archive", head, "The decompressed data")
      : wrongFormat(expected, head);
    const isCut = head.length < SNIFF_BYTES && head.includes(0) && !describeFormat(head);
    if (isCut && other.code !== "UNSUPPORTED") throw reader.truncated();
    // Damage garbles a whole block of bzip2, whose checksum comes at its end and is the better report.
    if (decode) await reader.readUpTo(4 * CHUNK_SIZE);
    throw other;
  }
  const ranges = decode ? undefined : input.ranges;
  return {
    format,
    followHardLinks,
    entries: readTar(reader, task, (length) => skip(reader, length, task, ranges), Boolean(decode)),
  };
}

export const openTar: OpenArchive<TarExtractOptions> = (input, task) =>
  openTarReader(new ByteReader(task.reading(input.chunks()), TAR_SUBJECT), input, task, "a TAR archive");
