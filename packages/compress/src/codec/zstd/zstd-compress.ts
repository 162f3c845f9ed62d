import type { BinaryInput } from "@sundry/core";
import { collect } from "../../bytes/concat.js";
import type { CodecOptions } from "../../task/options.js";
import { encodeData } from "../contract/encode-data.js";
import { lazily } from "../contract/lazily.js";

/**
 * Compresses data as one Zstandard frame with a checksum, at a level from 1 to 22, by default 3. A string is content.
 *
 * @throws `INVALID_INPUT`, `INVALID_OPTION`, `IO`; `UNSUPPORTED` where neither zlib nor WebAssembly can do it.
 * @example
 * ```ts
 * (await zstdCompress("a".repeat(1000))).length < 50; // => true
 * ```
 */
export function zstdCompress(
  data: BinaryInput | string,
  options?: CodecOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return collect(
    encodeData(
      data,
      lazily(async () => (await import("./encode-zstd.js")).encodeZstd),
      options,
    ),
  );
}
