import type { ArchiveInput } from "@sundry/core";
import { collect } from "../../bytes/concat.js";
import type { ReadOptions } from "../../task/options.js";
import { decodeSource } from "../contract/decode-source.js";
import { decodeAny } from "./decode-any.js";

/**
 * Decompresses data whose format it tells by the content. A string is a path.
 *
 * @throws `TRUNCATED`, `CHECKSUM_MISMATCH` or `INVALID_INPUT` for damaged input or another format;
 * `LIMIT_EXCEEDED` past `maxOutputBytes` (2 GiB).
 * @example
 * ```ts
 * (await decompress(await gzipCompress("Hello"))).length; // => 5
 * ```
 */
export function decompress(source: ArchiveInput, options?: ReadOptions): Promise<Uint8Array<ArrayBuffer>> {
  return collect(decodeSource(source, decodeAny, options));
}
