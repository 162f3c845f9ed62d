import { ByteQueue } from "../../bytes/byte-queue.js";
import { writeFields } from "../../bytes/layout.js";
import { resolveLevel } from "../../task/resolve-level.js";
import type { Encoder } from "../contract/codec.js";
import { deflaterChooser } from "../deflate/choose-engine.js";
import { HEADER, METHOD_DEFLATE, SIGNATURE, SYSTEM_UNKNOWN, TRAILER } from "./records.js";

/** The start of the input decides the engine, since a stream does not tell its length. */
const ENOUGH_TO_CHOOSE = 131_072;

export const encodeGzip: Encoder = async function* (chunks, options) {
  const level = resolveLevel(options.level, 9);
  const tally = { size: 0, crc: 0 };
  yield writeFields(HEADER, { signature: SIGNATURE, method: METHOD_DEFLATE, system: SYSTEM_UNKNOWN });
  const reader = new ByteQueue(chunks);
  const { length } = await reader.peek(ENOUGH_TO_CHOOSE);
  const deflater = await deflaterChooser(options)(length < ENOUGH_TO_CHOOSE ? length : Infinity);
  yield* deflater.deflate(reader.rest(), level, tally);
  yield writeFields(TRAILER, tally);
};
