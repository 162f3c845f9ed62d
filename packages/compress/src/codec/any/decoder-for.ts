import type { Signature } from "../../signature/sniff.js";
import { needPart } from "../../task/codec-parts.js";
import type { ReadOptions } from "../../task/options.js";
import type { Decoder } from "../contract/codec.js";
import { decodeGzip } from "../gzip/decode-gzip.js";

const NAMES: Partial<Record<Signature, string>> = {
  bz2: "bzip2",
  xz: "xz",
  lzma: "xz",
  zst: "zstd",
  br: "brotli",
};

/** The decoder for a signature, or `undefined` when it is not that of compressed data. */
export function decoderFor(signature: Signature | undefined, options: ReadOptions): Decoder | undefined {
  if (signature === "gz") return decodeGzip;
  const name = signature && NAMES[signature];
  return name ? needPart(options, `${name}Decoder`) : undefined;
}
