import { blocks } from "../../bytes/blocks.js";
import { collect, concat } from "../../bytes/concat.js";
import { writeFields } from "../../bytes/layout.js";
import {
  CHECKSUM_BYTES,
  HAS_CHECKSUM,
  MAGIC,
  MAGIC_BYTES,
  MAX_BLOCK_BYTES,
  SINGLE_SEGMENT,
  windowBytesOf,
} from "./frames.js";
import { ULTRA_LEVELS } from "./levels.js";
import { compressWhole, guarded, openStream } from "./library.js";
import { Xxh64 } from "./xxh64.js";

/** Smaller input is compressed in one call. A larger one would hold the event loop for too long. */
const SMALL_BYTES = 1_048_576;

/** The header of the library's streams: the magic number, the descriptor and the window. */
const STREAM_HEADER_BYTES = MAGIC_BYTES + 2;

/** The descriptor's bits for a content size of 4 and of 8 bytes. */
const [SHORT_SIZE, LONG_SIZE] = [0x80, 0xc0];

/** A frame header with the size. Content that fits the window is a single segment, whose window is its size. */
function sizedHeader(window: number, size: number): Uint8Array {
  if (size <= windowBytesOf(window))
    return writeFields(
      { magic: 4, flags: 1, size: 4 },
      { magic: MAGIC, flags: SHORT_SIZE | SINGLE_SEGMENT, size },
    );
  const isLong = size >= 2 ** 32;
  return writeFields(
    { magic: 4, flags: 1, window: 1, size: isLong ? 8 : 4 },
    { magic: MAGIC, flags: isLong ? LONG_SIZE : SHORT_SIZE, window, size },
  );
}

/** The library's streams cannot be told the size. So the level stays as low as has a window for all of the input. */
function fitLevel(level: number, size = Infinity): number {
  return size <= (ULTRA_LEVELS[level] ?? 0) ? fitLevel(level - 1, size) : level;
}

async function* compressStream(chunks: AsyncIterable<Uint8Array>, level: number, size: number | undefined) {
  const stream = await openStream(fitLevel(level, size));
  try {
    let isSizeDue = size !== undefined;
    for await (const { bytes, last } of blocks(chunks, MAX_BLOCK_BYTES)) {
      const piece = guarded(() => stream.compressChunk(bytes));
      if (isSizeDue && piece.length > 0) {
        isSizeDue = false;
        yield concat([
          sizedHeader(piece[STREAM_HEADER_BYTES - 1]!, size!),
          piece.subarray(STREAM_HEADER_BYTES),
        ]);
      } else yield piece;
      if (last) yield guarded(() => stream.compressEnd());
    }
  } finally {
    stream.close();
  }
}

/** `size` is the length of the input, where that is known. The library writes no checksum, so that is added here. */
export async function* encodeFrame(
  chunks: AsyncIterable<Uint8Array>,
  level: number,
  size: number | undefined,
): AsyncIterable<Uint8Array> {
  const hash = new Xxh64();
  async function* hashed() {
    for await (const chunk of chunks) {
      hash.update(chunk);
      yield chunk;
    }
  }
  const isSmall = size !== undefined && size < SMALL_BYTES;
  const pieces = isSmall
    ? [await compressWhole(await collect(hashed()), level)]
    : compressStream(hashed(), level, size);
  let isFirst = true;
  for await (const piece of pieces) {
    if (isFirst && piece.length > 0) piece[MAGIC_BYTES]! |= HAS_CHECKSUM;
    isFirst &&= piece.length === 0;
    yield piece;
  }
  yield writeFields({ checksum: CHECKSUM_BYTES }, { checksum: hash.digest() });
}
