// Igor Pavlov, "LZMA specification": "lzma file format", and APPNOTE.TXT 6.3.10, section 5.8.

import type { ByteReader } from "../../bytes/byte-reader.js";
import { readFields, readUint, sizeOf } from "../../bytes/layout.js";
import { INVALID_DATA } from "../../bytes/read-error.js";
import type { Decoder } from "../contract/codec.js";
import { passTrailing } from "../contract/pass-trailing.js";
import { LzmaDecoder } from "./lzma-decoder.js";
import { MAX_SYMBOL_BYTES, parseProperties } from "./model.js";

const SETTINGS = { properties: 1, dictionarySize: 4 } as const;
export const LZMA_SETTINGS_BYTES = 5;
const SIZE_BYTES = 8;
const ZIP_HEADER = { version: 2, settingsLength: 2 } as const;
const INPUT_BYTES = 65_536;

/** Decodes `size` bytes, or with a size of `Infinity` up to the end marker. */
export async function* decodeRawLzma(
  reader: ByteReader,
  settings: Uint8Array,
  size: number,
): AsyncGenerator<Uint8Array> {
  const { properties: byte, dictionarySize } = readFields(SETTINGS, settings);
  const properties = parseProperties(byte);
  const decoder = new LzmaDecoder(dictionarySize);
  const { range } = decoder;
  const isStarted = range.start(await reader.peek(INPUT_BYTES));
  if (range.position > range.input.length) throw reader.truncated();
  if (!properties || !isStarted) throw reader.error("INVALID_INPUT", INVALID_DATA);
  decoder.reset(properties);

  // An end marker may follow a known size too, so decoding goes on until the range coder is finished.
  for (let left = size; !decoder.stop && (left > 0 || !range.isFinished); ) {
    if (range.position > range.input.length - MAX_SYMBOL_BYTES) {
      await reader.read(range.position);
      range.input = await reader.peek(INPUT_BYTES);
      range.position = 0;
    }
    const { length } = range.input;
    const piece = decoder.decode(
      Math.max(left, 1),
      length < INPUT_BYTES ? length : length - MAX_SYMBOL_BYTES,
    );
    if (range.position > length) throw reader.truncated();
    left -= piece.length;
    const endsEarly = decoder.stop === "end" && (!range.isFinished || (left > 0 && left < Infinity));
    if (left < decoder.pending || decoder.stop === "invalid" || endsEarly)
      throw reader.error("INVALID_INPUT", INVALID_DATA);
    yield piece;
  }
  await reader.read(range.position);
}

/** A legacy .lzma file, whose signature the caller has checked. It has no checksum. */
export const decodeLzma: Decoder = async function* (reader, options) {
  reader.subject = { label: "the LZMA data" };
  const settings = await reader.read(LZMA_SETTINGS_BYTES);
  const size = readUint(await reader.read(SIZE_BYTES), 0, SIZE_BYTES);
  yield* decodeRawLzma(reader, settings, Number.isSafeInteger(size) ? size : Infinity);
  if (await reader.skipZeros()) passTrailing(reader, options);
};

/** The data of a ZIP entry in the LZMA method. */
export async function* decodeZipLzma(
  reader: ByteReader,
  { size }: { size: number },
): AsyncGenerator<Uint8Array> {
  const { settingsLength } = readFields(ZIP_HEADER, await reader.read(sizeOf(ZIP_HEADER)));
  if (settingsLength !== LZMA_SETTINGS_BYTES) throw reader.error("INVALID_INPUT", INVALID_DATA);
  yield* decodeRawLzma(reader, await reader.read(settingsLength), size);
}
