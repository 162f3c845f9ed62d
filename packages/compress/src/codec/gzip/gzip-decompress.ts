import type { ArchiveInput } from "@sundry/core";
import { asBytes } from "@sundry/core/internal";
import { collect, filledBuffer } from "../../bytes/concat.js";
import { readUint } from "../../bytes/layout.js";
import type { ReadOptions } from "../../task/options.js";
import type { Decoder } from "../contract/codec.js";
import { decodeSource } from "../contract/decode-source.js";
import { sizeToExpect } from "../deflate/size-to-expect.js";
import { decodeGzip } from "./decode-gzip.js";
import { TRAILER } from "./records.js";

/** `gzipDecompress` of the main entry, with only DEFLATE built in. Other codecs go in `use`. */
export async function gzipDecompress(
  source: ArchiveInput,
  options?: ReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = asBytes(source);
  const stated = bytes ? readUint(bytes, bytes.length - TRAILER.size, TRAILER.size) : 0;
  const limit = typeof options?.maxOutputBytes === "number" ? options.maxOutputBytes : Infinity;
  const size = sizeToExpect(stated, bytes?.length ?? 0, limit);
  const decode: Decoder = (reader, settings, inputBytes) => decodeGzip(reader, settings, inputBytes, size);
  return collect(decodeSource(source, decode, options), filledBuffer);
}
