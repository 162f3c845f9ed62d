import { readdirSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { filePath } from "@sundry/core";
import {
  invalidOption,
  type OpenedInput,
  type OptionNames,
  openInput,
  quote,
  resolveLimit,
} from "@sundry/core/internal";
import { diskError, ensureFolder } from "@sundry/core/internal/node";
import { openArchive } from "../../archive/any/open-archive.js";
import { resolveFilter, withSource } from "../../archive/entry/archive-reader.js";
import { summarize } from "../../archive/entry/list-entries.js";
import { extractOptionNames } from "../../archive/entry/option-names.js";
import { takeEntries } from "../../archive/entry/take-entries.js";
import type { ArchiveInfo, ExtractOptions } from "../../archive/entry/types.js";
import { zipRanges } from "../../archive/zip/read/zip-ranges.js";
import { decoders, sevenZipReading, zipReading } from "../../main/lazy-decoders.js";
import { withCodecs } from "../../main/with-codecs.js";
import { checkOptions } from "../../task/check-options.js";
import type { ArchiveSource } from "../../task/range-input.js";
import { resolveFlag } from "../../task/resolve-flag.js";
import { STREAM_LIMIT, Task } from "../../task/task.js";
import { inDiskBlocks, resolvePath } from "../shared/disk.js";
import { type GlobOptions, globOptionNames, resolveGlobs } from "../shared/globs.js";
import { Destination, inTurn } from "./destination.js";
import { resolveRename } from "./entry-path.js";
import { limitSpool } from "./limit-spool.js";
import { type PlaceOptions, placeEntries } from "./place-entries.js";
import { type PlanOptions, planExtraction } from "./plan-extraction.js";
import { isLeftOver, Staging } from "./staging.js";

export interface ExtractToOptions extends ExtractOptions, GlobOptions {
  /** How many leading components to take off each name. Default: 0. */
  readonly strip?: number | undefined;
  /** Unpacks `/a.txt` and `C:/a.txt` as `a.txt`. Default: such a name is refused. */
  readonly stripRoot?: boolean | undefined;
  /** Applies the umask of the process to the stored modes. Default: false. */
  readonly umask?: boolean | undefined;
  /** Replaces existing files, links and empty folders. Default: they are kept, and named in `skipped`. */
  readonly overwrite?: boolean | undefined;
  /** Allows symbolic links that point outside the folder. Nothing is ever written through them. */
  readonly externalLinks?: boolean | undefined;
  /** For a system that cannot make symbolic links, `copy` puts a copy of its target in each one's place. Default: `create`. */
  readonly links?: "create" | "copy" | "skip" | undefined;
  /** Returns the name to unpack an entry under. It gets the stored name, and runs after `include` and before `strip`. */
  readonly rename?: ((name: string) => string) | undefined;
  /** Restores the owners that a TAR stores, where the process may. Default: false, and a replaced file keeps its owner. */
  readonly owners?: boolean | undefined;
}

const extractToOptionNames = (): OptionNames<ExtractToOptions> => ({
  ...extractOptionNames(),
  ...globOptionNames(),
  strip: "stripComponents",
  stripRoot: "",
  umask: "",
  overwrite: "force",
  externalLinks: "",
  links: "symlinks",
  rename: "map transform",
  owners: "preserveOwner",
});

export interface ExtractToInfo extends ArchiveInfo {
  /** The entries that were not written: existing files, devices, links that `links` leaves out, files that `strip` left with no name, and entries whose
   * path a later one took. The counts and sizes leave out that last kind. */
  readonly skipped: readonly string[];
}

type Settings = PlanOptions & PlaceOptions;

function resolveSettings(options: ExtractToOptions): Settings {
  const { links = "create" } = options;
  if (!["create", "copy", "skip"].includes(links))
    throw invalidOption("links", links, '"create", "copy" or "skip"');
  return {
    links,
    rename: resolveRename(options.rename),
    strip: resolveLimit("strip", options.strip, 0),
    stripRoot: resolveFlag(options, "stripRoot"),
    overwrite: resolveFlag(options, "overwrite"),
    externalLinks: resolveFlag(options, "externalLinks"),
    owners: resolveFlag(options, "owners"),
    umask: resolveFlag(options, "umask") ? process.umask() : 0,
  };
}

function leftOversIn(root: string): string[] {
  try {
    return readdirSync(root).filter(isLeftOver);
  } catch {
    return [];
  }
}

async function unpack(input: OpenedInput, root: string, settings: Settings, task: Task<ExtractToOptions>) {
  const [globs, filter] = [await resolveGlobs(task), resolveFilter(task.options)];
  for (const name of await inTurn(() => leftOversIn(root)))
    task.warn({
      reason: "unfinished-output",
      message: `${quote(name)} is from a call that was killed or is still running. Once none is, delete it.`,
    });
  const staging = new Staging(root, settings, settings.umask);
  let spooled: OpenedInput | undefined;

  /** A ZIP or 7z that comes as a stream goes to disk first, not to memory. */
  const toRanges: typeof zipRanges = async (source, _, chunks) => {
    if (source.ranges || !chunks) return zipRanges(source, task);
    const path = staging.path();
    await writeFile(path, limitSpool(inDiskBlocks(chunks), task.maxOutputBytes), { flag: "wx" });
    task.totalBytes = task.bytesRead;
    spooled = await openInput(filePath(path));
    return zipRanges(spooled, task);
  };

  try {
    const { format, taken } = await takeEntries(
      input,
      (source) => openArchive(source, task, toRanges),
      task,
      (entry) => staging.store(entry),
      (info) => {
        const name = info.isDir ? info.name.replace(/\/?$/, "/") : info.name;
        return globs.isIncluded(name) && !globs.isExcluded(name) && filter(info);
      },
    ).finally(() => spooled?.close());
    globs.finish();
    const owners = settings.owners && format.startsWith("tar");
    if (settings.owners && !owners)
      task.warn({
        reason: "owner-not-restored",
        message: `Owners are restored only from a TAR, and this archive is ${format}.`,
      });
    const { skipped, lost } = await inTurn(async () => {
      // Another process may have removed the folder while it was empty.
      ensureFolder(root);
      const plan = await planExtraction(root, taken, settings, task);
      await placeEntries(plan, staging, { ...settings, owners }, task);
      return plan;
    });
    const entries = Object.freeze(taken.map((entry) => entry.info));
    const totals = summarize(
      format,
      entries.filter((entry) => !lost.has(entry)),
      task.totalBytes ?? task.bytesRead,
    );
    return Object.freeze({ ...totals, entries, skipped: Object.freeze(skipped) });
  } catch (error) {
    // What is left over gets a warning from the next call, and must not hide this failure.
    await staging.remove().catch(() => {});
    throw error;
  }
}

/**
 * Unpacks an archive of any format into a folder, with its modes (less setuid and setgid), times, empty
 * folders and links. Nothing lands until the whole archive is verified, nothing lands outside the folder, and a
 * failure puts the old files back.
 *
 * @param source The archive: bytes, a `Blob`, a stream, `{ size, read }`, or in Node a path.
 * @param directory It is made if it does not exist.
 * @returns The chosen entries, and in `skipped` the names of those that were not written.
 * @throws `UNSAFE_PATH`, `IO`, and what `archiveExtract` throws. `maxOutputBytes` is 64 GiB by default.
 * @example
 * ```ts
 * const { skipped } = await extractTo(await zipCreate({ "app/a.txt": "Hello" }), "unpacked", { strip: 1 });
 * ```
 */
export async function extractTo(
  source: ArchiveSource,
  directory: string,
  options?: ExtractToOptions,
): Promise<ExtractToInfo> {
  const task = new Task(
    checkOptions(withCodecs(options, decoders, sevenZipReading, zipReading), extractToOptionNames),
    STREAM_LIMIT,
  );
  const settings = resolveSettings(task.options);
  const folder = resolvePath(directory);
  return withSource(source, task, async (input) => {
    let destination: Destination | undefined;
    try {
      destination = await inTurn(() => new Destination(folder));
      const info = await unpack(input, destination.root, settings, task);
      destination.release(false);
      return info;
    } catch (error) {
      await inTurn(() => destination?.release(true));
      throw diskError("extract into", folder, error);
    }
  });
}
