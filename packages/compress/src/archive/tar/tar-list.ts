import type { ArchiveInput } from "@sundry/core";
import { listEntries } from "../entry/list-entries.js";
import type { ArchiveInfo } from "../entry/types.js";
import { openTar } from "./open-tar.js";
import type { TarListOptions } from "./options.js";

/** `tarList` of the main entry, with only DEFLATE and gzip built in. Other codecs go in `use`. */
export function tarList(source: ArchiveInput, options?: TarListOptions): Promise<ArchiveInfo> {
  return listEntries(source, openTar, options);
}
