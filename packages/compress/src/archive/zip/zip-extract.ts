import type { ArchiveSource } from "../../task/range-input.js";
import { extractFiles } from "../entry/extract-files.js";
import type { ExtractedFiles, ExtractOptions } from "../entry/types.js";
import { openZipReader } from "./read/zip-reader.js";

/** `zipExtract` of the main entry, with only DEFLATE built in. Other codecs go in `use`. */
export function zipExtract(source: ArchiveSource, options?: ExtractOptions): Promise<ExtractedFiles> {
  return extractFiles(source, openZipReader, options);
}
