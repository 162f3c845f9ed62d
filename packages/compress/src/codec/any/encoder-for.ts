import { invalidOption } from "@sundry/core/internal";
import { needPart } from "../../task/codec-parts.js";
import type { CodecOptions, Compression } from "../../task/options.js";
import type { Encoder } from "../contract/codec.js";
import { encodeGzip } from "../gzip/encode-gzip.js";

const NAMES = { bz2: "bzip2", xz: "xz", zst: "zstd", br: "brotli" };

/** The encoder that the caller named in `option`. */
export function encoderFor(compression: Compression, option: string, options: CodecOptions): Encoder {
  if (compression === "gz") return encodeGzip;
  if (Object.hasOwn(NAMES, compression)) return needPart(options, `${NAMES[compression]}Encoder`);
  throw invalidOption(option, compression, '"gz", "bz2", "xz", "zst" or "br"');
}
