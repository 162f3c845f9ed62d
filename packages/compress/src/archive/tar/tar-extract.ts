import type { ArchiveInput } from "@sundry/core";
import { extractFiles } from "../entry/extract-files.js";
import type { ExtractedFiles } from "../entry/types.js";
import { openTar } from "./open-tar.js";
import type { TarExtractOptions } from "./options.js";

/** `tarExtract` of the main entry, with only DEFLATE and gzip built in. Other codecs go in `use`. */
export function tarExtract(source: ArchiveInput, options?: TarExtractOptions): Promise<ExtractedFiles> {
  return extractFiles(source, openTar, options);
}
