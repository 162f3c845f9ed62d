import type { ArchiveInput } from "@sundry/core";
import { collect, filledBuffer } from "../../bytes/concat.js";
import type { ReadOptions } from "../../task/options.js";
import { decodeSource } from "../contract/decode-source.js";
import { decodeAny } from "./decode-any.js";

/** `decompress` of the main entry, with only DEFLATE and gzip built in. Other codecs go in `use`. */
export function decompress(source: ArchiveInput, options?: ReadOptions): Promise<Uint8Array<ArrayBuffer>> {
  return collect(decodeSource(source, decodeAny, options), filledBuffer);
}
