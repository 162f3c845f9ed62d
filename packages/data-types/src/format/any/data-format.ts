import type { SundryError } from "@sundry/core";
import { invalidOption } from "@sundry/core/internal";

/** `raw` is text as it is. */
export type DataFormat = "json" | "yaml" | "toml" | "hcl" | "raw";

export const unknownFormat = (format: unknown): SundryError =>
  invalidOption("format", format, '"json", "yaml", "toml", "hcl" or "raw"');
