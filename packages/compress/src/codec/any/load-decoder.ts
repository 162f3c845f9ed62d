import type { Signature } from "../../signature/sniff.js";
import type { Decoder } from "../contract/codec.js";
import { decodeGzip } from "../gzip/decode-gzip.js";

/** The decoder for a signature, or `undefined` when it is not that of compressed data. */
export async function loadDecoder(signature: Signature | undefined): Promise<Decoder | undefined> {
  if (signature === "gz") return decodeGzip;
  if (signature === "bz2") return (await import("../bzip2/decode-bzip2.js")).decodeBzip2;
  if (signature === "xz" || signature === "lzma") return (await import("../xz/decode-xz.js")).decodeXz;
  if (signature === "zst") return (await import("../zstd/decode-zstd.js")).decodeZstd;
  if (signature === "br") return (await import("../brotli/decode-brotli.js")).decodeBrotli;
  return undefined;
}
