import type { BinaryInput } from "@sundry/core";
import { collect } from "../../bytes/concat.js";
import type { CompressOptions } from "../../task/options.js";
import { encodeData } from "../contract/encode-data.js";
import { encodeBzip2 } from "./encode-bzip2.js";

/**
 * Compresses data as bzip2. The level, from 1 to the default 9, is the block size in units of 100 kB. A string
 * is content, written as UTF-8.
 *
 * @throws `INVALID_INPUT`, `INVALID_OPTION`, `IO`.
 * @example
 * ```ts
 * (await bz2Compress("a".repeat(1000))).length < 50; // => true
 * ```
 */
export function bz2Compress(
  data: BinaryInput | string,
  options?: CompressOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return collect(encodeData(data, encodeBzip2, options));
}
