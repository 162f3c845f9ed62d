import type { BinaryInput } from "@sundry/core";
import { collect } from "../../bytes/concat.js";
import type { CompressOptions } from "../../task/options.js";
import { encodeData } from "../contract/encode-data.js";
import { encodeGzip } from "./encode-gzip.js";

/** `gzipCompress` of the main entry, with only DEFLATE built in. Other codecs go in `use`. */
export function gzipCompress(
  data: BinaryInput | string,
  options?: CompressOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return collect(encodeData(data, encodeGzip, options));
}
