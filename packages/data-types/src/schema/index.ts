export type { SchemaIssue, StandardSchema } from "@sundry/core/internal";
export type { LoadOptions } from "./check/load.js";
export { SchemaError } from "./check/schema-error.js";
export { type LoadFileOptions, loadFile } from "./load-file.js";
export { loadHcl2 } from "./load-hcl2.js";
export { type LoadJsonOptions, loadJson } from "./load-json.js";
export { loadToml } from "./load-toml.js";
export { type LoadYamlOptions, loadYaml } from "./load-yaml.js";
