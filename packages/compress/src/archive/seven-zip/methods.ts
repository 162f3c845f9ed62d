// Methods.txt of the LZMA SDK, which gives each method its ID.

import { decodeLzma2 } from "#lzma2";
import type { ByteReader } from "../../bytes/byte-reader.js";
import type { Decoder } from "../../codec/contract/codec.js";
import { inflaterChooser } from "../../codec/deflate/choose-engine.js";
import { decodeRawLzma, LZMA_SETTINGS_BYTES } from "../../codec/lzma/decode-lzma.js";
import { undoFilter } from "../../codec/xz/filters.js";
import { dictionarySizeOf, MAX_DICTIONARY_CODE } from "../../codec/xz/records.js";
import { needPart } from "../../task/codec-parts.js";
import type { Task } from "../../task/task.js";
import type { ListOptions } from "../entry/types.js";
import { decrypter } from "./aes.js";
import { decodeBcj2 } from "./bcj2.js";
import { invalidHeader } from "./header-reader.js";
import type { Coder } from "./streams-info.js";

export const AES = "06f10701";
const BCJ2 = "0303011b";
const BCJ2_INPUTS = 4;

const MIN_DICTIONARY = 4096;
const SWAP_PIECE_BYTES = 65_536;

/** The filters that xz has too, with their IDs there. */
const FILTERS: Readonly<Record<string, number>> = {
  "03": 3,
  "04": 4,
  "05": 5,
  "06": 6,
  "07": 7,
  "08": 8,
  "09": 9,
  "0a": 10,
  "0b": 11,
  "03030103": 4,
  "03030205": 5,
  "03030401": 6,
  "03030501": 7,
  "03030701": 8,
  "03030805": 9,
};

const UNSUPPORTED_NAMES: Readonly<Record<string, string>> = {
  "030401": "PPMd",
  "04f71001": "LZHAM",
  "04f71102": "Brotli",
  "04f71104": "LZ4",
  "04f71105": "LZ5",
  "04f71106": "Lizard",
};

/** `size` is that of the output. */
type Decode = (reader: ByteReader, properties: Uint8Array, size: number) => AsyncIterable<Uint8Array>;

/** Reverses the bytes of each whole word. */
const swapping = (width: number): Decode =>
  async function* (reader) {
    while ((await reader.peek(1)).length > 0) {
      const piece = await reader.readUpTo(SWAP_PIECE_BYTES);
      yield Uint8Array.from(piece, (byte, at) =>
        (at | (width - 1)) < piece.length ? piece[at ^ (width - 1)]! : byte,
      );
    }
  };

export type DecodeCoder = (
  coder: Coder,
  inputs: readonly ByteReader[],
  size: number,
) => AsyncIterable<Uint8Array>;

/** Makes the function that runs any coder of one archive. */
export function coderRunner(task: Task<ListOptions>): DecodeCoder {
  const { options } = task;
  const chooseInflater = inflaterChooser(options);
  // The checksum and the size of the content decide whether what follows a stream matters.
  const lenient = { ...options, ignoreTrailing: true, onWarning: undefined, onDiagnostic: undefined };
  const fromUse = (name: string) => (reader: ByteReader) => needPart<Decoder>(options, name)(reader, lenient);

  const methods: Readonly<Record<string, Decode>> = {
    "00": (reader) => reader.rest(),
    "21"(reader, [code = Infinity], size) {
      if (code > MAX_DICTIONARY_CODE) throw invalidHeader();
      return decodeLzma2(reader, Math.min(dictionarySizeOf(code), Math.max(size, MIN_DICTIONARY)));
    },
    "020302": swapping(2),
    "020304": swapping(4),
    "030101"(reader, properties, size) {
      if (properties.length < LZMA_SETTINGS_BYTES) throw invalidHeader();
      return decodeRawLzma(reader, properties, size);
    },
    async *"040108"(reader, _, size) {
      yield* (await chooseInflater(size)).inflate(reader, { size: 0, crc: 0 });
    },
    "040109": fromUse("deflate64Decoder"),
    "040202": fromUse("bzip2Decoder"),
    "04f71101": fromUse("zstdDecoder"),
    [AES]: decrypter(task),
  };

  return ({ method, properties }, inputs, size) => {
    const reader = inputs[0]!;
    // An ID is a number, so that of Copy may have no bytes.
    const [decode, filter] = [methods[method || "00"], FILTERS[method]];
    if (!decode && !filter && method !== BCJ2)
      throw reader.error(
        "UNSUPPORTED",
        `it is compressed with ${UNSUPPORTED_NAMES[method] ?? `method ${method}`}`,
      );
    if (inputs.length !== (method === BCJ2 ? BCJ2_INPUTS : 1)) throw invalidHeader();
    if (method === BCJ2) return decodeBcj2(inputs, size);
    const output = decode ? decode(reader, properties, size) : undoFilter(reader.rest(), filter!, properties);
    if (!output) throw invalidHeader();
    return output;
  };
}
