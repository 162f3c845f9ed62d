import type { ArchiveInput } from "@sundry/core";
import { extractFiles } from "../entry/extract-files.js";
import type { ExtractedFiles, ExtractOptions } from "../entry/types.js";
import { openZip } from "./read/open-zip.js";

/** `zipExtract` of the main entry, with only DEFLATE built in. Other codecs go in `use`. */
export function zipExtract(source: ArchiveInput, options?: ExtractOptions): Promise<ExtractedFiles> {
  return extractFiles(source, openZip, options);
}
