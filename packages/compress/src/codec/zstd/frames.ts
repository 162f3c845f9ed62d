// RFC 8878, section 3.1. Frames and blocks are found here for every engine, so that all refuse the same.
import type { ByteReader } from "../../bytes/byte-reader.js";
import { concat } from "../../bytes/concat.js";
import { readUint } from "../../bytes/layout.js";
import { INVALID_DATA } from "../../bytes/read-error.js";

export const MAGIC = 0xfd2fb528;
export const MAGIC_BYTES = 4;
export const CHECKSUM_BYTES = 4;
const BLOCK_HEADER_BYTES = 3;
export const MAX_BLOCK_BYTES = 131_072;

/** The bits of a frame's descriptor, which follows its magic number. */
export const HAS_CHECKSUM = 0x04;
const RESERVED = 0x08;
export const SINGLE_SEGMENT = 0x20;

const LAST_BLOCK = 1;
export const [RAW_BLOCK, RLE_BLOCK] = [0, 1];
const RESERVED_BLOCK = 3;

export interface Frame {
  /** As it is stored, with the magic number. */
  readonly header: Uint8Array;
  readonly windowBytes: number;
  readonly contentBytes: number | undefined;
  readonly hasChecksum: boolean;
}

/** A window descriptor has an exponent of 5 bits, and a mantissa of 3. */
export const windowBytesOf = (descriptor: number) =>
  2 ** (10 + (descriptor >> 3)) * (1 + (descriptor & 7) / 8);

export async function readFrameHeader(reader: ByteReader): Promise<Frame> {
  const start = await reader.read(MAGIC_BYTES + 1);
  const flags = start[MAGIC_BYTES]!;
  if (flags & RESERVED) throw reader.error("INVALID_INPUT", INVALID_DATA);
  const windowLength = flags & SINGLE_SEGMENT ? 0 : 1;
  const dictionaryLength = [0, 1, 2, 4][flags & 3]!;
  const sizeLength = [1 - windowLength, 2, 4, 8][flags >> 6]!;
  const fields = await reader.read(windowLength + dictionaryLength + sizeLength);
  if (readUint(fields, windowLength, dictionaryLength) !== 0)
    throw reader.error("UNSUPPORTED", "it needs a dictionary");
  // A size of two bytes counts from 256.
  const size = readUint(fields, windowLength + dictionaryLength, sizeLength) + (sizeLength === 2 ? 256 : 0);
  return {
    header: concat([start, fields]),
    windowBytes: windowLength ? windowBytesOf(fields[0]!) : size,
    contentBytes: sizeLength > 0 ? size : undefined,
    hasChecksum: (flags & HAS_CHECKSUM) > 0,
  };
}

export interface Block {
  readonly header: Uint8Array;
  readonly type: number;
  /** The length of `content`, or of the output of an RLE block. */
  readonly size: number;
  readonly content: Uint8Array;
}

/** A frame need not name its dictionary, and then its matches into that look like damage. */
export const invalidBlock = (reader: ByteReader, cause?: unknown) =>
  reader.error("INVALID_INPUT", `${INVALID_DATA}, or needs a dictionary`, cause);

function parseBlockHeader(bytes: Uint8Array, at: number) {
  const fields = readUint(bytes, at, BLOCK_HEADER_BYTES);
  const [type, size] = [(fields >> 1) & 3, fields >> 3];
  return { isLast: (fields & LAST_BLOCK) > 0, type, size, contentBytes: type === RLE_BLOCK ? 1 : size };
}

/** The length of the blocks and the checksum that `bytes` starts with. It is over `bytes.length` if they go on. */
export function measureFrame(bytes: Uint8Array, frame: Frame): number {
  for (let at = 0; at + BLOCK_HEADER_BYTES <= bytes.length; ) {
    const { isLast, contentBytes } = parseBlockHeader(bytes, at);
    at += BLOCK_HEADER_BYTES + contentBytes;
    if (isLast) return at + (frame.hasChecksum ? CHECKSUM_BYTES : 0);
  }
  return Infinity;
}

export async function* readBlocks(reader: ByteReader): AsyncGenerator<Block> {
  for (;;) {
    const header = reader.readNow(BLOCK_HEADER_BYTES) ?? (await reader.read(BLOCK_HEADER_BYTES));
    const { isLast, type, size, contentBytes } = parseBlockHeader(header, 0);
    if (type === RESERVED_BLOCK || size > MAX_BLOCK_BYTES) throw reader.error("INVALID_INPUT", INVALID_DATA);
    yield { header, type, size, content: await reader.read(contentBytes) };
    if (isLast) return;
  }
}
