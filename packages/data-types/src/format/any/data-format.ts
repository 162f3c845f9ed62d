import type { SundryError } from "@sundry/core";
import { invalidOption } from "@sundry/core/internal";

/** `jsonc` is JSON with comments and trailing commas, and `raw` is text as it is. */
export type DataFormat = "json" | "jsonc" | "yaml" | "toml" | "hcl" | "raw";

export const unknownFormat = (format: unknown): SundryError =>
  invalidOption("format", format, '"json", "jsonc", "yaml", "toml", "hcl" or "raw"');
