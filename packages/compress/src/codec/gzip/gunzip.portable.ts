import type { ArchiveInput } from "@sundry/core";
import { type Bytes, collect } from "../../bytes/concat.js";
import type { ReadOptions } from "../../task/options.js";
import { decodeSource } from "../contract/decode-source.js";
import { decodeGzip } from "./decode-gzip.js";

export function gunzip(source: ArchiveInput, options: ReadOptions | undefined): Promise<Bytes> {
  return collect(decodeSource(source, decodeGzip, options));
}
