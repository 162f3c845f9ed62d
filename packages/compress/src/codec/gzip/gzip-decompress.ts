// Where the trailer tells the size, the engine fills one buffer that is then the result. That saves a copy and half the memory.

import type { ArchiveInput } from "@sundry/core";
import { asBytes } from "@sundry/core/internal";
import { concat } from "../../bytes/concat.js";
import { readUint } from "../../bytes/layout.js";
import type { ReadOptions } from "../../task/options.js";
import { decodeSource } from "../contract/decode-source.js";
import { decodeGzip } from "./decode-gzip.js";
import { TRAILER } from "./records.js";

/** The size is only a claim, so memory is set aside for it within these bounds. Few files shrink more, and a bomb does. */
const MAX_RATIO = 32;
const MAX_SIZE = 1_073_741_824;

/** `gzipDecompress` of the main entry, with only DEFLATE built in. Other codecs go in `use`. */
export async function gzipDecompress(
  source: ArchiveInput,
  options?: ReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = asBytes(source);
  const stated = bytes ? readUint(bytes, bytes.length - TRAILER.size, TRAILER.size) : 0;
  const limit = typeof options?.maxOutputBytes === "number" ? options.maxOutputBytes : Infinity;
  const size = stated <= Math.min(MAX_RATIO * (bytes?.length ?? 0), MAX_SIZE, limit) ? stated : 0;
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const piece of decodeSource(
    source,
    (reader, settings, inputBytes) => decodeGzip(reader, settings, inputBytes, size),
    options,
  )) {
    pieces.push(piece);
    length += piece.length;
  }
  const buffer = pieces[0]?.buffer as ArrayBuffer | undefined;
  const isWhole = buffer?.byteLength === length && pieces.every((piece) => piece.buffer === buffer);
  return isWhole ? new Uint8Array(buffer) : concat(pieces);
}
