import type { ArchiveSource } from "../../task/range-input.js";
import { listEntries } from "../entry/list-entries.js";
import type { ArchiveInfo, ListOptions } from "../entry/types.js";
import { openZipReader } from "./read/zip-reader.js";

/** `zipList` of the main entry, with only DEFLATE built in. Other codecs go in `use`. */
export function zipList(source: ArchiveSource, options?: ListOptions): Promise<ArchiveInfo> {
  return listEntries(source, openZipReader, options);
}
