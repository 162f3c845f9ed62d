import type { ByteReader } from "../../bytes/byte-reader.js";
import { readUint } from "../../bytes/layout.js";
import { BlockDecoder } from "./block-decoder.js";
import { CHECKSUM_BYTES, type Frame, invalidBlock, readBlocks } from "./frames.js";
import { Xxh64 } from "./xxh64.js";

/** Goes on after the frame's header. */
export async function* decodeFrame(
  reader: ByteReader,
  frame: Frame,
  _isStored?: boolean,
): AsyncIterable<Uint8Array> {
  const decoder = new BlockDecoder(frame.windowBytes);
  const hash = frame.hasChecksum ? new Xxh64() : undefined;
  let length = 0;
  for await (const block of readBlocks(reader)) {
    let output: Uint8Array;
    try {
      output = decoder.decode(block);
    } catch (cause) {
      throw invalidBlock(reader, cause);
    }
    length += output.length;
    if (length > (frame.contentBytes ?? length)) throw invalidBlock(reader);
    hash?.update(output);
    yield output;
  }
  if (length < (frame.contentBytes ?? length)) throw invalidBlock(reader);
  if (hash && readUint(await reader.read(CHECKSUM_BYTES), 0, CHECKSUM_BYTES) !== hash.digest())
    throw reader.mismatch();
}
