import { realpath, stat } from "node:fs/promises";
import { resolve } from "node:path";
import { SundryError } from "@sundry/core";
import { invalidOption, type OptionNames, quote, warnOfMistake } from "@sundry/core/internal";
import { diskError, replaceFile } from "@sundry/core/internal/node";
import { entryError } from "../../archive/entry/new-entry.js";
import type { ArchiveFormat, PasswordOptions } from "../../archive/entry/types.js";
import { writeTar } from "../../archive/tar/write-tar.js";
import { writeZip, zipCreateOptionNames } from "../../archive/zip/write/write-zip.js";
import { encoders, zipWriting } from "../../main/lazy-encoders.js";
import { withCodecs } from "../../main/with-codecs.js";
import { checkOptions } from "../../task/check-options.js";
import type { CodecOptions, Compression } from "../../task/options.js";
import { resolveFlag } from "../../task/resolve-flag.js";
import { Task } from "../../task/task.js";
import { inDiskBlocks, resolvePath } from "../shared/disk.js";
import { findEntries } from "./find-entries.js";
import { type FilesFromDiskOptions, filesFromDiskOptionNames } from "./options.js";

export interface PackToOptions extends CodecOptions, PasswordOptions, FilesFromDiskOptions {
  /** Default: by the archive's suffix. */
  readonly format?: ArchiveFormat | undefined;
}

const packToOptionNames = (): OptionNames<PackToOptions> => ({
  ...zipCreateOptionNames(),
  ...filesFromDiskOptionNames(),
  format: "type gzip",
});

const FORMATS: readonly { format: ArchiveFormat; suffix: RegExp; compression?: Compression | "" }[] = [
  { format: "zip", suffix: /\.(zip|[jwe]ar|epub|od[tsp])$/i },
  { format: "tar", suffix: /\.tar$/i, compression: "" },
  { format: "tar.gz", suffix: /\.(tar\.gz|tgz)$/i, compression: "gz" },
  { format: "tar.bz2", suffix: /\.(tar\.bz2|tbz2?)$/i, compression: "bz2" },
  { format: "tar.xz", suffix: /\.(tar\.xz|txz)$/i, compression: "xz" },
  { format: "tar.zst", suffix: /\.(tar\.zst|tzst)$/i, compression: "zst" },
  { format: "tar.br", suffix: /\.(tar\.br|tbr)$/i, compression: "br" },
];

/**
 * The archive format that a path's suffix names, or `undefined`.
 *
 * @example
 * ```ts
 * archiveFormatFromPath("site.tgz"); // => "tar.gz"
 * ```
 */
export function archiveFormatFromPath(path: string): ArchiveFormat | undefined {
  return FORMATS.find(({ suffix }) => suffix.test(path))?.format;
}

/** Without owners something would be lost, and without hard links the archive is only larger. */
function checkZipOptions(options: PackToOptions): void {
  const reason = "conflicting-options";
  if (resolveFlag(options, "owners"))
    throw new SundryError("INVALID_OPTION", "Owners are stored only in a TAR, and this archive is a ZIP.", {
      reason,
      option: "owners",
    });
  if (resolveFlag(options, "hardLinks"))
    warnOfMistake(options, {
      reason,
      message: "A ZIP has no hard links, so each name of a file is stored in full.",
      option: "hardLinks",
    });
}

/**
 * Packs files and folders into an archive, sorted by name, in bounded memory. The archive appears under its
 * name, replacing any file there and keeping its mode and owner, only when it is complete. With `SOURCE_DATE_EPOCH` set,
 * every entry has that time.
 *
 * @param paths Files and folders, relative to the option `cwd`. They are also the names of the entries.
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
  const settings = checkOptions(withCodecs(options, encoders, zipWriting), packToOptionNames);
  const { cwd = ".", format } = settings;
  const target = resolvePath(archivePath);
  const chosen = FORMATS.find((known) => known.format === (format ?? archiveFormatFromPath(target)));
  if (!chosen) {
    throw invalidOption(
      "format",
      format,
      `one of ${FORMATS.map((known) => known.format).join(", ")} when the suffix does not tell`,
    );
  }
  if (chosen.format === "zip") checkZipOptions(settings);
  const base = resolvePath(cwd);
  const real = (path: string) => realpath(path).catch(() => path);
  const [realBase, realTarget] = [await real(base), await real(target)];
  const isTarget = (path: string) => resolve(base, path) === target || resolve(realBase, path) === realTarget;
  const given = [paths].flat();
  const files = await findEntries(
    given,
    settings,
    ({ path, realPath }) => path === target || realPath === realTarget,
  );
  if (given.length > 0 && given.every(isTarget)) throw entryError(given[0]!, "it is the archive itself");
  const old = await stat(realTarget).catch(() => undefined);
  if (old && !old.isFile())
    throw new SundryError("IO", `Cannot write ${quote(target)}: it is not a file.`, { reason: "in-the-way" });

  const { compression } = chosen;
  const task = new Task({ ...settings, compression });
  const chunks = compression === undefined ? writeZip(files, task) : writeTar(files, task);
  await replaceFile(target, inDiskBlocks(chunks), { signal: task.options.signal }).catch((error) => {
    throw diskError("write", target, error);
  });
}
