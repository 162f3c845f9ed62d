import { encodeFrame } from "#zstd";
import { ByteReader } from "../../bytes/byte-reader.js";
import { resolveLevel } from "../../task/resolve-level.js";
import type { Encoder } from "../contract/codec.js";

/** Input that ends within this many bytes gets tables and a window of its own size. */
const SMALL_BYTES = 1_048_576;

export const encodeZstd: Encoder = async function* (chunks, options) {
  const level = resolveLevel(options.level, 3, 1, 22);
  const reader = new ByteReader(chunks, { label: "the data" });
  const { length } = await reader.peek(SMALL_BYTES);
  yield* encodeFrame(reader.take(), level, length < SMALL_BYTES ? length : undefined);
};
