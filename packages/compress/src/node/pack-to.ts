import { randomUUID } from "node:crypto";
import { mkdir, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { filePath } from "@sundry/core";
import { invalidOption } from "@sundry/core/internal";
import { resolveFilter } from "../archive/archive-reader.js";
import { entryError } from "../archive/new-entry.js";
import type { ArchiveEntry, ArchiveFormat, EntryDetails } from "../archive/types.js";
import type { Compression } from "../codec/codec.js";
import { writeTar } from "../tar/write-tar.js";
import type { CompressOptions } from "../task/options.js";
import { Task } from "../task/task.js";
import { writeZip } from "../zip/write-zip.js";
import { diskError, resolvePath, writeNewFile } from "./disk.js";
import { walkPaths } from "./walk-paths.js";

export interface PackToOptions extends CompressOptions {
  /** The folder that `paths` and the entries' names are relative to. Default: the working directory. */
  readonly cwd?: string | undefined;
  /** Packs only the entries for which this returns true. It is also asked about what a dropped folder holds. */
  readonly filter?: ((entry: ArchiveEntry) => boolean) | undefined;
  /** Default: by the archive's suffix. */
  readonly format?: ArchiveFormat | undefined;
}

const FORMATS: readonly { format: ArchiveFormat; suffix: RegExp; compression?: Compression | "" }[] = [
  { format: "zip", suffix: /\.(zip|jar)$/i },
  { format: "tar", suffix: /\.tar$/i, compression: "" },
  { format: "tar.gz", suffix: /\.(tar\.gz|tgz)$/i, compression: "gz" },
  { format: "tar.bz2", suffix: /\.(tar\.bz2|tbz2?)$/i, compression: "bz2" },
  { format: "tar.xz", suffix: /\.(tar\.xz|txz)$/i, compression: "xz" },
];

function sourceDateEpoch(): Date | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return undefined;
  if (!/^\d{1,12}$/.test(seconds)) throw invalidOption("SOURCE_DATE_EPOCH", seconds, "a number of seconds");
  return new Date(Number(seconds) * 1000);
}

function detailsOf(
  path: string,
  { name, type, size, mode, modified, linkTarget }: ArchiveEntry,
  time?: Date,
): EntryDetails {
  if (type === "other")
    throw entryError(name, "it is a device, FIFO or socket. Drop it with filter", "UNSUPPORTED");
  return {
    mode,
    modified: time ?? modified,
    linkTarget,
    ...(type === "file" && { data: filePath(path), size }),
  };
}

/**
 * Packs files and folders into an archive, sorted by name, in bounded memory. The archive appears under its
 * name, replacing any file there, only when it is complete. With `SOURCE_DATE_EPOCH` set, every entry has that
 * time.
 *
 * @throws `UNSAFE_PATH` for a path outside `cwd`; `UNSUPPORTED` for a device; `INVALID_OPTION`, `IO`.
 * @example
 * ```ts
 * await packTo("release.tar.gz", ["dist", "README.md"], { filter: ({ name }) => !name.endsWith(".map") });
 * ```
 */
export async function packTo(
  archivePath: string,
  paths: string | readonly string[],
  options?: PackToOptions,
): Promise<void> {
  const walking = new Task(options);
  const { cwd = ".", format } = walking.options;
  const target = resolvePath(archivePath);
  const chosen = FORMATS.find((known) =>
    format === undefined ? known.suffix.test(target) : known.format === format,
  );
  if (!chosen) {
    throw invalidOption(
      "format",
      format,
      `one of ${FORMATS.map((known) => known.format).join(", ")} when the suffix does not tell`,
    );
  }
  const filter = resolveFilter(walking.options);
  const time = sourceDateEpoch();
  const files = [...(await walkPaths([paths].flat(), resolvePath(cwd), walking))]
    .sort(([, a], [, b]) => (a.name < b.name ? -1 : 1))
    .filter(([path, entry]) => path !== target && filter(entry))
    .map(([path, entry]) => [entry.name, detailsOf(path, entry, time)] as const);

  const { compression } = chosen;
  const task = new Task({ ...options, compression });
  const partial = join(dirname(target), `.sundry-${randomUUID()}`);
  try {
    await mkdir(dirname(target), { recursive: true });
    await writeNewFile(partial, compression === undefined ? writeZip(files, task) : writeTar(files, task));
    await rename(partial, target);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => {});
    throw diskError("write", target, error);
  }
}
