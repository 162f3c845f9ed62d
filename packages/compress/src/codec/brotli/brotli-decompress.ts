import type { ArchiveInput } from "@sundry/core";
import { collect } from "../../bytes/concat.js";
import type { ReadOptions } from "../../task/options.js";
import { decodeSource } from "../contract/decode-source.js";
import { lazily } from "../contract/lazily.js";

/**
 * Decompresses Brotli data. The format has no checksum, so damage may go unseen. A string is a path.
 *
 * @throws `TRUNCATED` or `INVALID_INPUT` for damaged input or another format; `LIMIT_EXCEEDED` past `maxOutputBytes` (2 GiB).
 * @example
 * ```ts
 * new TextDecoder().decode(await brotliDecompress(await brotliCompress("Hello"))); // => "Hello"
 * ```
 */
export function brotliDecompress(
  source: ArchiveInput,
  options?: ReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return collect(
    decodeSource(
      source,
      lazily(async () => (await import("./decode-brotli.js")).decodeBrotli),
      options,
    ),
  );
}
