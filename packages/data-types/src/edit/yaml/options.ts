import type { OptionNames } from "@sundry/core/internal";
import { type DecodeYamlOptions, decodeYamlOptionNames } from "../../format/yaml/read-documents.js";
import { type EditOptions, editOptionNames } from "../contract/options.js";

export interface EditYamlOptions extends EditOptions, DecodeYamlOptions {
  /** When an anchored value changes, its aliases `"follow"` it, which is the default, or `"keep"` their old value. */
  readonly aliases?: "follow" | "keep" | undefined;
}

export const editYamlOptionNames = (): OptionNames<EditYamlOptions> => ({
  ...editOptionNames(),
  ...decodeYamlOptionNames(),
  aliases: "",
});
