import { invalidOption } from "@sundry/core/internal";
import type { Compression, Encoder } from "../contract/codec.js";
import { encodeGzip } from "../gzip/encode-gzip.js";

/** The encoder that the caller named in `option`. */
export async function loadEncoder(compression: Compression, option: string): Promise<Encoder> {
  if (compression === "gz") return encodeGzip;
  if (compression === "bz2") return (await import("../bzip2/encode-bzip2.js")).encodeBzip2;
  if (compression === "xz") return (await import("../xz/encode-xz.js")).encodeXz;
  throw invalidOption(option, compression, '"gz", "bz2" or "xz"');
}
