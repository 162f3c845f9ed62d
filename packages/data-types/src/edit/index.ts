export type { Change } from "./contract/apply-change.js";
export type { EditOptions } from "./contract/options.js";
export { type EditFileOptions, editFile } from "./file/edit-file.js";
export { type EditHcl2Options, editHcl2 } from "./hcl/edit-hcl2.js";
export { editJson } from "./json/edit-json.js";
export { editToml } from "./toml/edit-toml.js";
export { editYaml } from "./yaml/edit-yaml.js";
export { editYamlAll } from "./yaml/edit-yaml-all.js";
export type { EditYamlOptions } from "./yaml/options.js";
