import type { BinaryInput } from "@sundry/core";
import { collect } from "../../bytes/concat.js";
import type { CompressOptions } from "../../task/options.js";
import { encodeData } from "../contract/encode-data.js";
import { encodeXz } from "./encode-xz.js";

/**
 * Compresses data as .xz, by default at level 6. Levels have the dictionary sizes of the xz command, and level
 * 0 compresses too. A string is content, written as UTF-8. `xzCompress` is the same function.
 *
 * @throws `INVALID_INPUT`, `INVALID_OPTION`, `IO`.
 * @example
 * ```ts
 * (await lzmaCompress("a".repeat(1000))).length < 100; // => true
 * ```
 */
export function lzmaCompress(
  data: BinaryInput | string,
  options?: CompressOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return collect(encodeData(data, encodeXz, options));
}
