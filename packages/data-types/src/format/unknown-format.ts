import type { SundryError } from "@sundry/core";
import { invalidOption } from "@sundry/core/internal";

export const unknownFormat = (format: unknown): SundryError =>
  invalidOption("format", format, '"json", "yaml", "toml", "hcl" or "raw"');
