import { setOwn } from "@sundry/core/internal";
import type { Bytes } from "../../bytes/concat.js";
import { checkOptions } from "../../task/check-options.js";
import type { ArchiveSource } from "../../task/range-input.js";
import { MEMORY_LIMIT, Task } from "../../task/task.js";
import { type OpenArchive, withSource } from "./archive-reader.js";
import { duplicateName } from "./duplicate-name.js";
import { extractOptionNames } from "./option-names.js";
import { takeEntries } from "./take-entries.js";
import type { ExtractedFiles, ExtractOptions } from "./types.js";

export async function extractFiles(
  source: ArchiveSource,
  open: OpenArchive,
  options: ExtractOptions | undefined,
): Promise<ExtractedFiles> {
  const task = new Task(checkOptions(options, extractOptionNames), MEMORY_LIMIT);
  return withSource(source, task, async (input) => {
    const { taken } = await takeEntries(input, open, task, (entry) => entry.bytes());
    const files: Record<string, Bytes> = {};
    for (const { info, content } of taken) {
      if (Object.hasOwn(files, info.name)) task.warn(duplicateName(info.name));
      if (!content) {
        delete files[info.name];
      } else if (info.type === "hardlink") {
        task.advance(0, content.length);
        setOwn(files, info.name, content.slice());
      } else {
        setOwn(files, info.name, content);
      }
    }
    return Object.freeze(files);
  });
}
