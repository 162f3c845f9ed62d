import { writeFields } from "../../bytes/layout.js";
import { tallied } from "../../checksum/tally.js";
import { resolveLevel } from "../../task/resolve-level.js";
import type { Encoder } from "../contract/codec.js";
import { deflateChunks } from "../deflate/deflate-chunks.js";
import { HEADER, METHOD_DEFLATE, SIGNATURE, SYSTEM_UNKNOWN, TRAILER } from "./records.js";

export const encodeGzip: Encoder = async function* (chunks, options) {
  const level = resolveLevel(options.level, 9);
  const tally = { size: 0, crc: 0 };
  yield writeFields(HEADER, { signature: SIGNATURE, method: METHOD_DEFLATE, system: SYSTEM_UNKNOWN });
  yield* deflateChunks(tallied(chunks, tally), level);
  yield writeFields(TRAILER, tally);
};
