import type { OptionNames } from "@sundry/core/internal";
import { codecOptionNames } from "../../../task/check-options.js";
import type { CodecOptions, CompressOptions } from "../../../task/options.js";
import { resolveLevel } from "../../../task/resolve-level.js";
import type { Task } from "../../../task/task.js";
import { pairsOf } from "../../entry/hold-files.js";
import { newEntries } from "../../entry/new-entries.js";
import { DEFAULT_ZIP_LEVEL } from "../../entry/new-entry.js";
import { passwordOptionNames } from "../../entry/option-names.js";
import type { ArchiveFiles, PasswordOptions } from "../../entry/types.js";
import { withPassword, writeEntries } from "./write-entries.js";
import { ZipWriter } from "./zip-writer.js";

export interface ZipCreateOptions extends CompressOptions, PasswordOptions {}

export const zipCreateOptionNames = (): OptionNames<ZipCreateOptions> => ({
  ...codecOptionNames(),
  ...passwordOptionNames(),
});

export const STREAMED_WHOLE_BYTES = 4_194_304;

/** Writes a whole archive, holding entries of up to `wholeBytes` in memory. */
export function writeZip(
  files: ArchiveFiles,
  task: Task<CodecOptions & PasswordOptions>,
  wholeBytes = STREAMED_WHOLE_BYTES,
): AsyncIterable<Uint8Array> {
  async function* parts(): AsyncGenerator<Uint8Array> {
    const level = resolveLevel(task.options.level, DEFAULT_ZIP_LEVEL);
    const writer = new ZipWriter();
    yield* writeEntries(
      await withPassword(writer, task.options),
      newEntries(files, task, true),
      level,
      wholeBytes,
      task,
      !pairsOf(files),
    );
    yield* writer.end();
  }
  return task.writing(parts());
}
