// "The .xz File Format", version 1.1, sections 2 to 4.

import { crc32 } from "#crc32";
import { decodeLzma2 } from "#lzma2";
import type { ByteReader } from "../../bytes/byte-reader.js";
import { readFields, readUint, sizeOf } from "../../bytes/layout.js";
import { SNIFF_BYTES, sniff } from "../../signature/sniff.js";
import { wrongFormat } from "../../signature/wrong-format.js";
import type { Decoder } from "../contract/codec.js";
import { passTrailing } from "../contract/pass-trailing.js";
import { decodeLzma } from "../lzma/decode-lzma.js";
import { type Check, checkMaker, crc32Check } from "./checks.js";
import { undoFilter } from "./filters.js";
import {
  CRC_BYTES,
  dictionarySizeOf,
  FILTER_LZMA2,
  FOOTER,
  FOOTER_MAGIC,
  INDEX_MARK,
  MAGIC,
  MAX_DICTIONARY_CODE,
  paddingAfter,
  writeNumber,
} from "./records.js";

const FILTER_COUNT_BITS = 0x03;
const RESERVED_BLOCK_FLAGS = 0x3c;
const HAS_COMPRESSED_SIZE = 0x40;
const HAS_SIZE = 0x80;

const MAX_NUMBER_BYTES = 9;

/** What the index repeats of each block: its unpadded and its uncompressed size. */
type BlockSizes = readonly [unpadded: number, size: number];

const invalid = (reader: ByteReader, part: string) =>
  reader.error("INVALID_INPUT", `its ${part} is not valid`);
const isSame = (a: ArrayLike<number>, b: Uint8Array) => b.every((byte, index) => byte === a[index]);

/** Reads `length` bytes and verifies the CRC-32 that follows them. */
async function readVerified(reader: ByteReader, length: number): Promise<Uint8Array> {
  const bytes = await reader.read(length + CRC_BYTES);
  if (crc32(bytes.subarray(0, length)) !== readUint(bytes, length, CRC_BYTES)) throw reader.mismatch();
  return bytes.subarray(0, length);
}

function parseBlockHeader(reader: ByteReader, header: Uint8Array) {
  const flags = header[1]!;
  let at = 2;
  const number = () => {
    for (let value = 0, count = 0; count < MAX_NUMBER_BYTES && at < header.length; count++) {
      value += (header[at]! & 0x7f) * 2 ** (7 * count);
      if (header[at++]! < 0x80) return value;
    }
    throw invalid(reader, "block header");
  };
  const compressedSize = flags & HAS_COMPRESSED_SIZE ? number() : undefined;
  const size = flags & HAS_SIZE ? number() : undefined;
  const filters = Array.from({ length: (flags & FILTER_COUNT_BITS) + 1 }, () => {
    const [id, length] = [number(), number()];
    at += length;
    return { id, properties: header.subarray(at - length, at) };
  });
  if (flags & RESERVED_BLOCK_FLAGS || at > header.length || header.subarray(at).some(Boolean))
    throw invalid(reader, "block header");
  return { compressedSize, size, filters };
}

async function* decodeBlock(
  reader: ByteReader,
  headerLength: number,
  check: Check,
): AsyncGenerator<Uint8Array, BlockSizes> {
  const start = reader.position;
  const header = parseBlockHeader(reader, await readVerified(reader, headerLength));
  const dataStart = reader.position;
  const unknown = (id: number) => reader.error("UNSUPPORTED", `it uses the unknown filter ${id}`);
  const last = header.filters.pop()!;
  const code = last.properties[0]!;
  if (last.id !== FILTER_LZMA2) throw unknown(last.id);
  if (last.properties.length !== 1 || code > MAX_DICTIONARY_CODE) throw invalid(reader, "block header");
  let chunks: AsyncIterable<Uint8Array> = decodeLzma2(reader, dictionarySizeOf(code));
  for (const { id, properties } of header.filters.reverse()) {
    const undone = undoFilter(chunks, id, properties);
    if (!undone) throw unknown(id);
    chunks = undone;
  }

  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    check.update(chunk);
    yield chunk;
  }
  const compressedSize = reader.position - dataStart;
  const digest = check.digest();
  const unpadded = reader.position - start + digest.length;
  const padding = await reader.read(paddingAfter(compressedSize));
  if (
    padding.some(Boolean) ||
    (header.size ?? size) !== size ||
    (header.compressedSize ?? compressedSize) !== compressedSize
  ) {
    throw invalid(reader, "block");
  }
  if (!isSame(digest, await reader.read(digest.length))) throw reader.mismatch();
  return [unpadded, size];
}

async function* decodeStream(reader: ByteReader): AsyncGenerator<Uint8Array> {
  if (!isSame(MAGIC, await reader.read(MAGIC.length))) throw invalid(reader, "header");
  const flags = await readVerified(reader, FOOTER.flags);
  const makeCheck = flags[0] === 0 ? checkMaker(flags[1]!) : undefined;
  if (!makeCheck) throw reader.error("UNSUPPORTED", "its kind of checksum is not known");

  // The index has one spelling, so a checksum of the expected one stands in for a list that could be huge.
  const [expected, found] = [crc32Check(), crc32Check()];
  let count = 0;
  let recordBytes = 0;
  for (let [first] = await reader.peek(1); first !== INDEX_MARK; [first] = await reader.peek(1)) {
    if (first === undefined) throw reader.truncated();
    const record = (yield* decodeBlock(reader, first * 4, makeCheck())).flatMap(writeNumber);
    expected.update(Uint8Array.from(record));
    recordBytes += record.length;
    count++;
  }

  const lead = [INDEX_MARK, ...writeNumber(count)];
  const padding = paddingAfter(lead.length + recordBytes);
  expected.update(new Uint8Array(padding));
  const leadBytes = await reader.read(lead.length);
  let crc = crc32(leadBytes);
  for await (const piece of reader.take(recordBytes + padding)) {
    found.update(piece);
    crc = crc32(piece, crc);
  }
  if (!isSame(lead, leadBytes) || !isSame(expected.digest(), found.digest())) throw invalid(reader, "index");
  if (crc !== readUint(await reader.read(CRC_BYTES), 0, CRC_BYTES)) throw reader.mismatch();

  const footerBytes = await reader.read(sizeOf(FOOTER));
  const footer = readFields(FOOTER, footerBytes);
  if (footer.crc !== crc32(footerBytes.subarray(FOOTER.crc, -FOOTER.magic))) throw reader.mismatch();
  const isConsistent =
    footer.backwardSize * 4 === lead.length + recordBytes + padding &&
    footer.flags === readUint(flags, 0, FOOTER.flags);
  if (!isConsistent || footer.magic !== FOOTER_MAGIC) throw invalid(reader, "footer");
}

/** Reads .xz, and legacy .lzma too. */
export const decodeXz: Decoder = async function* (reader, options) {
  const head = await reader.peek(SNIFF_BYTES);
  const atStream = async () => sniff(await reader.peek(MAGIC.length)) === "xz";
  if (sniff(head) === "lzma") return yield* decodeLzma(reader, options);
  if (!(await atStream())) throw wrongFormat("xz or LZMA data", head);
  if (reader.subject.entry === undefined) reader.subject = { label: "the xz data" };
  for (;;) {
    yield* decodeStream(reader);
    if (!(await reader.skipZeros())) return;
    if (!(await atStream())) return passTrailing(reader, options);
  }
};
