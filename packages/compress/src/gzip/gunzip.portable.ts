import type { ArchiveInput } from "@sundry/core";
import { type Bytes, collect } from "../bytes/concat.js";
import { decodeSource } from "../codec/decode-source.js";
import type { ReadOptions } from "../task/options.js";
import { decodeGzip } from "./decode-gzip.js";

export function gunzip(source: ArchiveInput, options: ReadOptions | undefined): Promise<Bytes> {
  return collect(decodeSource(source, decodeGzip, options));
}
