import type { ArchiveInput } from "@sundry/core";
import { listEntries } from "../entry/list-entries.js";
import type { ArchiveInfo, ListOptions } from "../entry/types.js";
import { openZip } from "./read/open-zip.js";

/** `zipList` of the main entry, with only DEFLATE built in. Other codecs go in `use`. */
export function zipList(source: ArchiveInput, options?: ListOptions): Promise<ArchiveInfo> {
  return listEntries(source, openZip, options);
}
