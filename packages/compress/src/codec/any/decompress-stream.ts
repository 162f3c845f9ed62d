import type { ArchiveInput } from "@sundry/core";
import { holdStream } from "@sundry/core/internal";
import type { ReadOptions } from "../../task/options.js";
import { STREAM_LIMIT } from "../../task/task.js";
import { toStream } from "../../task/to-stream.js";
import { decodeSource } from "../contract/decode-source.js";
import { decodeAny } from "./decode-any.js";

/**
 * Like `decompress`, in bounded memory. A checksum comes after its data, so trust what the stream gave only
 * once it has ended without an error.
 *
 * @throws Through the stream, what `decompress` throws. `maxOutputBytes` is 64 GiB by default.
 * @example
 * ```ts
 * await new Response(decompressStream(await gzipCompress("Hello"))).text(); // => "Hello"
 * ```
 */
export function decompressStream(
  source: ArchiveInput,
  options?: ReadOptions,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  return toStream(
    options,
    (linked) => decodeSource(source, decodeAny, linked, STREAM_LIMIT),
    holdStream(source),
  );
}
