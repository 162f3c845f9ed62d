import { invalidArgument, invalidOption } from "@sundry/core/internal";
import { encodeJson, formatFromPath, toExportSafe } from "@sundry/data-types";
import { writeFile } from "#output";
import type { LogResultsOptions } from "./options.js";

export function writeResults(
  results: unknown,
  name: string,
  { noFormatting = false, ext = ".json" }: LogResultsOptions,
): string {
  if (typeof name !== "string" || name === "") throw invalidArgument(name, "a file name");
  if (typeof ext !== "string") throw invalidOption("ext", ext, 'a suffix such as ".json"');
  const suffix = ext.replace(/^(?=[^.])/, ".");
  const path = name.endsWith(suffix) ? name : name + suffix;
  const data = toExportSafe(results);
  if (noFormatting) return writeFile(path, typeof data === "string" ? data : encodeJson(data));
  // `writeFile` would take a string as finished text. As JSON it is valid YAML too.
  const isJson = typeof data === "string" || formatFromPath(path) === "raw";
  return writeFile(path, isJson ? `${encodeJson(data, { indent: 2 })}\n` : data);
}
