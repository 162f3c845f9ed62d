import { SundryError } from "@sundry/core";
import { formatFromPath } from "@sundry/data-types";
import type { FileFormat } from "./types.js";

const SUFFIXES: readonly (readonly [RegExp, FileFormat])[] = [
  [/\.(?:jsonl|ndjson)$/i, "jsonl"],
  [/\.[ct]sv$/i, "csv"],
  [/\.nomad$/i, "hcl"],
];

/** A file named `.json` may have comments, as `tsconfig.json` does. */
export function formatOf(stated: FileFormat | undefined, path = "", option: "from" | "to"): FileFormat {
  const format = stated ?? SUFFIXES.find(([suffix]) => suffix.test(path))?.[1] ?? formatFromPath(path);
  if (format === "raw")
    throw new SundryError(
      "INVALID_OPTION",
      `Pass ${option} as json, jsonl, yaml, toml, hcl or csv, since no suffix names the format.`,
    );
  return format === "json" && !stated && option === "from" ? "jsonc" : format;
}
