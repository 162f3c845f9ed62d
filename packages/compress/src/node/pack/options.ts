import type { WarningOptions } from "@sundry/core";
import type { OptionNames } from "@sundry/core/internal";
import type { ArchiveEntry } from "../../archive/entry/types.js";
import type { TaskOptions } from "../../task/options.js";
import { type GlobOptions, globOptionNames } from "../shared/globs.js";

export interface DetailOptions {
  /** Stores each entry's user and group, by number and by name. Only a TAR has them. Default: false. */
  readonly owners?: boolean | undefined;
  /** Stores a file that has several names once in a TAR, and its other names as hard links. Default: false. */
  readonly hardLinks?: boolean | undefined;
  /** A folder to put all entries under, such as `"app-1.0"`. Globs, `filter` and `mode` see the names without it. */
  readonly prefix?: string | undefined;
  /** Returns the permission bits to store for an entry, or `undefined` for those that it has on disk. */
  readonly mode?: ((entry: ArchiveEntry) => number | undefined) | undefined;
}

export interface FilesFromDiskOptions
  extends Pick<TaskOptions, "signal">,
    WarningOptions,
    GlobOptions,
    DetailOptions {
  /** The folder that `paths` and the entries' names are relative to. Default: the working directory. */
  readonly cwd?: string | undefined;
  /** Takes only the entries for which this returns true. It is also asked about what a dropped folder holds. */
  readonly filter?: ((entry: ArchiveEntry) => boolean) | undefined;
  /** `false` keeps the order of `paths`, and sorts only within each. Default: true. */
  readonly sort?: boolean | undefined;
  /** Gives a warning, and no error, for a file that changes or goes while it is packed. Default: false. */
  readonly allowChanges?: boolean | undefined;
  /** Packs what each symbolic link points to, under the link's name, and refuses a loop. Default: false. */
  readonly followLinks?: boolean | undefined;
  /** The names of files, such as `[".gitignore"]`, whose rules are obeyed in `cwd` and every folder below, as git does. */
  readonly ignoreFiles?: string | readonly string[] | undefined;
}

export const filesFromDiskOptionNames = (): OptionNames<FilesFromDiskOptions> => ({
  ...globOptionNames(),
  signal: "",
  cwd: "base root directory",
  filter: "",
  sort: "",
  allowChanges: "",
  owners: "",
  followLinks: "follow dereference followSymlinks",
  hardLinks: "",
  prefix: "",
  mode: "",
  ignoreFiles: "gitignore",
});
