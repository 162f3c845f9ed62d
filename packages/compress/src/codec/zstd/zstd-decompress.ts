import type { ArchiveInput } from "@sundry/core";
import { collect } from "../../bytes/concat.js";
import type { ReadOptions } from "../../task/options.js";
import { decodeSource } from "../contract/decode-source.js";
import { lazily } from "../contract/lazily.js";

/**
 * Decompresses every frame of Zstandard data and verifies its checksums. A string is a path.
 *
 * @throws `TRUNCATED`, `CHECKSUM_MISMATCH` or `INVALID_INPUT` for damaged input or another format; `UNSUPPORTED` for a
 * frame that needs a dictionary; `LIMIT_EXCEEDED` past `maxOutputBytes` (2 GiB) or `maxWindowBytes` (128 MiB).
 * @example
 * ```ts
 * new TextDecoder().decode(await zstdDecompress(await zstdCompress("Hello"))); // => "Hello"
 * ```
 */
export function zstdDecompress(
  source: ArchiveInput,
  options?: ReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return collect(
    decodeSource(
      source,
      lazily(async () => (await import("./decode-zstd.js")).decodeZstd),
      options,
    ),
  );
}
