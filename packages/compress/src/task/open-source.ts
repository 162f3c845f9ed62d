import { filePath } from "@sundry/core";
import { isUrl, type OpenedInput, openInput } from "@sundry/core/internal";
import type { ReadOptions } from "./options.js";
import { type ArchiveSource, isRangeInput, openRangeInput } from "./range-input.js";
import type { Task } from "./task.js";

/** Opens the one input of a call, where a string is a path. Only its suffix can tell of Brotli. */
export async function openSource(source: ArchiveSource, task: Task): Promise<OpenedInput> {
  const input = isRangeInput(source)
    ? openRangeInput(source, task)
    : await openInput(typeof source === "string" ? filePath(source) : source);
  if ((typeof source === "string" || isUrl(source)) && /\.t?br$/i.test(`${source}`))
    task.options = {
      ...task.options,
      compression: (task.options as ReadOptions).compression ?? "br",
    } as ReadOptions;
  task.source = source;
  task.totalBytes = input.ranges?.size;
  return input;
}
