import type { ArchiveInput } from "@sundry/core";
import { gunzip } from "#gunzip";
import type { ReadOptions } from "../../task/options.js";

/**
 * Decompresses every member of gzip data and verifies its checksums. A string is a path.
 *
 * @throws `TRUNCATED`, `CHECKSUM_MISMATCH` or `INVALID_INPUT` for damaged input or another format;
 * `LIMIT_EXCEEDED` past `maxOutputBytes` (2 GiB).
 * @example
 * ```ts
 * const bytes = await gzipDecompress(await gzipCompress("Hello"));
 * new TextDecoder().decode(bytes); // => "Hello"
 * ```
 */
export function gzipDecompress(
  source: ArchiveInput,
  options?: ReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return gunzip(source, options);
}
