import type { Zstd } from "@hpcc-js/wasm-zstd";
import { blocks } from "../../bytes/blocks.js";
import type { ByteReader } from "../../bytes/byte-reader.js";
import { collect } from "../../bytes/concat.js";
import { readUint, writeFields } from "../../bytes/layout.js";
import { INVALID_DATA } from "../../bytes/read-error.js";
import { loadWasm } from "../contract/load-wasm.js";
import {
  CHECKSUM_BYTES,
  type Frame,
  HAS_CHECKSUM,
  MAGIC_BYTES,
  MAX_BLOCK_BYTES,
  readBlocks,
} from "./frames.js";
import { Xxh64 } from "./xxh64.js";

/** The library has one stream for all callers. This is how it makes that one, and why its version is pinned. */
function ownStream(shared: Zstd): Pick<Zstd, keyof Zstd> & { _zstd: { delete(): void } } {
  const { _zstdClass: State } = shared as unknown as { _zstdClass: new () => object };
  return Object.assign(Object.create(shared), { _zstd: new State() });
}

async function* compress(
  chunks: AsyncIterable<Uint8Array>,
  level: number,
  size: number | undefined,
): AsyncGenerator<Uint8Array> {
  const library = await loadWasm("Zstandard", async () => (await import("@hpcc-js/wasm-zstd")).Zstd.load());
  if (size !== undefined) return yield library.compress(await collect(chunks), level);
  const stream = ownStream(library);
  try {
    stream.reset();
    stream.setCompressionLevel(level);
    for await (const { bytes } of blocks(chunks, MAX_BLOCK_BYTES)) yield stream.compressChunk(bytes);
    yield stream.compressEnd();
  } finally {
    stream._zstd.delete();
  }
}

/** `size` is given for input that is small. The library writes no checksum, so that is added here. */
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
  let isFirst = true;
  for await (const piece of compress(hashed(), level, size)) {
    if (isFirst && piece.length > 0) piece[MAGIC_BYTES]! |= HAS_CHECKSUM;
    isFirst &&= piece.length === 0;
    yield piece;
  }
  yield writeFields({ checksum: CHECKSUM_BYTES }, { checksum: hash.digest() });
}

/** Goes on after the frame's header. The library checks neither the checksum nor the size. */
export async function* decodeFrame(reader: ByteReader, frame: Frame): AsyncIterable<Uint8Array> {
  const decoder = new (await import("./block-decoder.js")).BlockDecoder(frame.windowBytes);
  const hash = new Xxh64();
  for await (const block of readBlocks(reader)) {
    let output: Uint8Array;
    try {
      output = decoder.decode(block);
    } catch (cause) {
      throw reader.error("INVALID_INPUT", INVALID_DATA, cause);
    }
    hash.update(output);
    yield output;
  }
  if (hash.length !== (frame.contentBytes ?? hash.length)) throw reader.error("INVALID_INPUT", INVALID_DATA);
  if (frame.hasChecksum && readUint(await reader.read(CHECKSUM_BYTES), 0, CHECKSUM_BYTES) !== hash.digest())
    throw reader.mismatch();
}
