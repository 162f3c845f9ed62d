import { collect } from "../../bytes/concat.js";
import { checkOptions } from "../../task/check-options.js";
import { Task } from "../../task/task.js";
import { withFiles } from "../entry/hold-files.js";
import type { ArchiveFiles } from "../entry/types.js";
import { type TarCreateOptions, tarCreateOptionNames } from "./options.js";
import { writeTar } from "./write-tar.js";

/** `tarCreate` of the main entry, with only DEFLATE and gzip built in. Other codecs go in `use`. */
export async function tarCreate(
  files: ArchiveFiles,
  options?: TarCreateOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return withFiles(files, () =>
    collect(writeTar(files, new Task(checkOptions(options, tarCreateOptionNames)))),
  );
}
