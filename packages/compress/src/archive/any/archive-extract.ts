import type { ArchiveSource } from "../../task/range-input.js";
import { extractFiles } from "../entry/extract-files.js";
import type { ExtractedFiles, ExtractOptions } from "../entry/types.js";
import { openArchive } from "./open-archive.js";

/** `archiveExtract` of the main entry, with only DEFLATE and gzip built in. Other codecs go in `use`. */
export function archiveExtract(source: ArchiveSource, options?: ExtractOptions): Promise<ExtractedFiles> {
  return extractFiles(source, openArchive, options);
}
