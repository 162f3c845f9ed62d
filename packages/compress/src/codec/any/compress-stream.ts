import type { BinaryInput } from "@sundry/core";
import { holdStream } from "@sundry/core/internal";
import type { CodecOptions, Compression } from "../../task/options.js";
import { toStream } from "../../task/to-stream.js";
import { encodeData } from "../contract/encode-data.js";
import { loadEncoder } from "./load-encoder.js";

/**
 * Compresses data in bounded memory, to the same bytes as the format's own function. A string is content.
 *
 * @throws Through the stream: `INVALID_INPUT`, `INVALID_OPTION`, `IO`.
 * @example
 * ```ts
 * (await gzipDecompress(compressStream("Hello", "gz"))).length; // => 5
 * ```
 */
export function compressStream(
  source: BinaryInput | string,
  format: Compression,
  options?: CodecOptions,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  return toStream(
    options,
    async function* (linked) {
      yield* encodeData(source, await loadEncoder(format, "format"), linked);
    },
    holdStream(source),
  );
}
