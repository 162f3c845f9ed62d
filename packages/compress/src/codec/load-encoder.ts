import { invalidOption } from "@sundry/core/internal";
import { encodeGzip } from "../gzip/encode-gzip.js";
import type { Compression, Encoder } from "./codec.js";

/** The encoder that the caller named in `option`. */
export async function loadEncoder(compression: Compression, option: string): Promise<Encoder> {
  if (compression === "gz") return encodeGzip;
  throw invalidOption(option, compression, '"gz"');
}
