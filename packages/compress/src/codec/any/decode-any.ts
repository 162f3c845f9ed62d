import { SNIFF_BYTES, sniff } from "../../signature/sniff.js";
import { wrongFormat } from "../../signature/wrong-format.js";
import type { Decoder } from "../contract/codec.js";
import { decoderFor } from "./decoder-for.js";

/** Enough for every compressed format's signature, so that a live stream is not kept waiting for more. */
const SIGNATURE_BYTES = 14;

export const decodeAny: Decoder = async function* (reader, options, inputBytes) {
  const decode = decoderFor(sniff(await reader.peek(SIGNATURE_BYTES), options), options);
  if (!decode) throw wrongFormat("gzip, bzip2, xz or Zstandard data", await reader.peek(SNIFF_BYTES));
  yield* decode(reader, options, inputBytes);
};
