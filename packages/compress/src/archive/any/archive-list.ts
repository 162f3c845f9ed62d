import type { ArchiveSource } from "../../task/range-input.js";
import { listEntries } from "../entry/list-entries.js";
import type { ArchiveInfo, ListOptions } from "../entry/types.js";
import { openArchive } from "./open-archive.js";

/** `archiveList` of the main entry, with only DEFLATE and gzip built in. Other codecs go in `use`. */
export function archiveList(source: ArchiveSource, options?: ListOptions): Promise<ArchiveInfo> {
  return listEntries(source, openArchive, options);
}
