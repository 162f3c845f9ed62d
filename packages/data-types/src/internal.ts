// What the command and the playground share with this package. It is not public API and may change in any release.
export { decodeYamlAsOne } from "./format/yaml/decode-yaml-as-one.js";
