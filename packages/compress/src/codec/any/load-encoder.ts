import { invalidOption } from "@sundry/core/internal";
import type { Compression } from "../../task/options.js";
import type { Encoder } from "../contract/codec.js";
import { encodeGzip } from "../gzip/encode-gzip.js";

/** The encoder that the caller named in `option`. */
export async function loadEncoder(compression: Compression, option: string): Promise<Encoder> {
  if (compression === "gz") return encodeGzip;
  if (compression === "bz2") return (await import("../bzip2/encode-bzip2.js")).encodeBzip2;
  if (compression === "xz") return (await import("../xz/encode-xz.js")).encodeXz;
  if (compression === "zst") return (await import("../zstd/encode-zstd.js")).encodeZstd;
  if (compression === "br") return (await import("../brotli/encode-brotli.js")).encodeBrotli;
  throw invalidOption(option, compression, '"gz", "bz2", "xz", "zst" or "br"');
}
