import type { ArchiveInput } from "@sundry/core";
import { holdStream } from "@sundry/core/internal";
import type { ReadOptions } from "../../task/options.js";
import { STREAM_LIMIT } from "../../task/task.js";
import { toStream } from "../../task/to-stream.js";
import { decodeSource } from "../contract/decode-source.js";
import { decodeAny } from "./decode-any.js";

/** `decompressStream` of the main entry, with only DEFLATE and gzip built in. Other codecs go in `use`. */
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
