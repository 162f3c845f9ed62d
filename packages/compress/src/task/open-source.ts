import { type ArchiveInput, filePath } from "@sundry/core";
import { type OpenedInput, openInput } from "@sundry/core/internal";
import type { Task } from "./task.js";

/** Opens the one input of a call, where a string is a path. */
export async function openSource(source: ArchiveInput, task: Task): Promise<OpenedInput> {
  const input = await openInput(typeof source === "string" ? filePath(source) : source);
  task.totalBytes = input.ranges?.size;
  return input;
}
