import type { OptionNames } from "@sundry/core/internal";
import { type DecodeYamlOptions, decodeYamlOptionNames } from "../../format/yaml/read-documents.js";
import { type EditOptions, editOptionNames } from "../contract/options.js";

export interface EditYamlOptions extends EditOptions, DecodeYamlOptions {}

export const editYamlOptionNames = (): OptionNames<EditYamlOptions> => ({
  ...editOptionNames(),
  ...decodeYamlOptionNames(),
});
