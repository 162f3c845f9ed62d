import { SundryError } from "@sundry/core";
import { formatFromPath } from "@sundry/data-types";
import type { FileFormat, Host, Request } from "./types.js";

const SUFFIXES: readonly (readonly [RegExp, FileFormat])[] = [
  [/\.(?:jsonl|ndjson)$/i, "jsonl"],
  [/\.[ct]sv$/i, "csv"],
  [/\.nomad$/i, "hcl"],
];

/** A file named `.json` may have comments, as `tsconfig.json` does. */
export function formatOf(option: "from" | "to", request: Request, host: Host): FileFormat {
  const stated = request[option];
  const path = (option === "from" ? request.input : request.output) ?? "";
  const format = stated ?? SUFFIXES.find(([suffix]) => suffix.test(path))?.[1] ?? formatFromPath(path);
  if (format === "raw")
    throw new SundryError(
      "INVALID_OPTION",
      `Pass ${host.nameOf(option)} as json, jsonl, yaml, toml, hcl or csv, since no suffix names the format.`,
      { reason: "option-required" },
    );
  return format === "json" && !stated && option === "from" ? "jsonc" : format;
}
