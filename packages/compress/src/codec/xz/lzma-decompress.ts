import type { ArchiveInput } from "@sundry/core";
import { collect } from "../../bytes/concat.js";
import type { ReadOptions } from "../../task/options.js";
import { decodeSource } from "../contract/decode-source.js";
import { decodeXz } from "./decode-xz.js";

/**
 * Decompresses every stream of .xz data and verifies its checksums, or a legacy .lzma file, which has none. A
 * string is a path. `xzDecompress` is the same function.
 *
 * @throws `TRUNCATED`, `CHECKSUM_MISMATCH` or `INVALID_INPUT` for damaged input or another format;
 * `UNSUPPORTED` for an unknown filter; `LIMIT_EXCEEDED` past `maxOutputBytes` (2 GiB).
 * @example
 * ```ts
 * new TextDecoder().decode(await lzmaDecompress(await lzmaCompress("Hello"))); // => "Hello"
 * ```
 */
export function lzmaDecompress(
  source: ArchiveInput,
  options?: ReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return collect(decodeSource(source, decodeXz, options));
}
