import type { Diagnostic } from "@sundry/core";
import { quote } from "@sundry/core/internal";

export const duplicateName = (entry: string): Diagnostic => ({
  reason: "duplicate-name",
  message: `Two entries are named ${quote(entry)}. The later one wins.`,
  entry,
});
