// RFC 7932.
import { decompress } from "#brotli-decoder";
import { SNIFF_BYTES, sniff } from "../../signature/sniff.js";
import { wrongFormat } from "../../signature/wrong-format.js";
import type { Decoder } from "../contract/codec.js";
import { passTrailing } from "../contract/pass-trailing.js";

export const decodeBrotli: Decoder = async function* (reader, options) {
  const head = await reader.peek(SNIFF_BYTES);
  if (head.length === 0) throw wrongFormat("Brotli data", head);
  reader.subject = { label: "the Brotli data" };
  try {
    yield* decompress(reader);
  } catch (error) {
    // Brotli may start with any bytes, so another format's signature counts only once it has failed.
    const isOther = Object(error).code === "INVALID_INPUT" && sniff(head) !== undefined;
    throw isOther ? wrongFormat("Brotli data", head) : error;
  }
  if (await reader.skipZeros()) passTrailing(reader, options);
};
