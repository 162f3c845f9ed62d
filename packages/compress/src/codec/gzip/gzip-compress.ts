import type { BinaryInput } from "@sundry/core";
import { collect } from "../../bytes/concat.js";
import type { CompressOptions } from "../../task/options.js";
import { encodeData } from "../contract/encode-data.js";
import { encodeGzip } from "./encode-gzip.js";

/**
 * Compresses data as gzip, by default at level 9. A string is content, written as UTF-8. In Node, large
 * input is compressed on several threads.
 *
 * @throws `INVALID_INPUT`, `INVALID_OPTION`, `IO`.
 * @example
 * ```ts
 * const packed = await gzipCompress("a".repeat(1000));
 * packed.length < 50; // => true
 * ```
 */
export function gzipCompress(
  data: BinaryInput | string,
  options?: CompressOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return collect(encodeData(data, encodeGzip, options));
}
