import type { ArchiveInput } from "@sundry/core";
import { collect } from "../../bytes/concat.js";
import type { ReadOptions } from "../../task/options.js";
import { decodeSource } from "../contract/decode-source.js";
import { decodeBzip2 } from "./decode-bzip2.js";

/**
 * Decompresses every stream of bzip2 data and verifies its checksums. A string is a path.
 *
 * @throws `TRUNCATED`, `CHECKSUM_MISMATCH` or `INVALID_INPUT` for damaged input or another format;
 * `UNSUPPORTED` for the randomised blocks of bzip2 before 0.9.5; `LIMIT_EXCEEDED` past `maxOutputBytes` (2 GiB).
 * @example
 * ```ts
 * new TextDecoder().decode(await bz2Decompress(await bz2Compress("Hello"))); // => "Hello"
 * ```
 */
export function bz2Decompress(source: ArchiveInput, options?: ReadOptions): Promise<Uint8Array<ArrayBuffer>> {
  return collect(decodeSource(source, decodeBzip2, options));
}
