export {
  type Diagnostic,
  filePath,
  isSundryError,
  type Reason,
  SundryError,
  type SundryErrorCode,
  type TextInput,
  type WarningOptions,
} from "@sundry/core";
export { type Base64DecodeOptions, base64Decode } from "./base64/base64-decode.js";
export { base64DecodeBytes } from "./base64/base64-decode-bytes.js";
export { type Base64EncodeOptions, base64Encode } from "./base64/base64-encode.js";
export { deepMerge } from "./collection/deep-merge.js";
export { type DeepMergeOptions, deepMergeWith } from "./collection/deep-merge-with.js";
export { filterList } from "./collection/filter-list.js";
export { filterMap } from "./collection/filter-map.js";
export { type FlatItem, flattenList } from "./collection/flatten-list.js";
export { flattenMap } from "./collection/flatten-map.js";
export type { ArrayMerge, Merged } from "./collection/merged.js";
export { transformKeys } from "./collection/transform-keys.js";
export { unflattenMap } from "./collection/unflatten-map.js";
export type { DataFormat } from "./format/any/data-format.js";
export { decode } from "./format/any/decode.js";
export { type DecodeFileOptions, decodeFile } from "./format/any/decode-file.js";
export { encode } from "./format/any/encode.js";
export { formatFromPath } from "./format/any/format-from-path.js";
export type { DecodeOptions } from "./format/contract/options.js";
export { decodeFrontMatter, type FrontMatter } from "./format/front-matter/decode-front-matter.js";
export { decodeHcl2 } from "./format/hcl/decode-hcl2.js";
export { type EncodeHcl2Options, encodeHcl2 } from "./format/hcl/encode-hcl2.js";
export { hclBlock } from "./format/hcl/hcl-block.js";
export { type DecodeJsonOptions, decodeJson } from "./format/json/decode-json.js";
export { decodeJsonLines } from "./format/json/decode-json-lines.js";
export { decodeJsonc } from "./format/json/decode-jsonc.js";
export { type EncodeJsonOptions, encodeJson } from "./format/json/encode-json.js";
export { decodeToml } from "./format/toml/decode-toml.js";
export { encodeToml } from "./format/toml/encode-toml.js";
export { TomlDate } from "./format/toml/toml-date.js";
export { decodeYaml } from "./format/yaml/decode-yaml.js";
export { decodeYamlAll } from "./format/yaml/decode-yaml-all.js";
export { encodeYaml } from "./format/yaml/encode-yaml.js";
export { encodeYamlAll } from "./format/yaml/encode-yaml-all.js";
export type { DecodeYamlOptions } from "./format/yaml/read-documents.js";
export { humanize } from "./string/humanize.js";
export { matchFileExtensions } from "./string/match-file-extensions.js";
export { ordinalize } from "./string/ordinalize.js";
export { parseBoolean } from "./string/parse-boolean.js";
export { parseDate } from "./string/parse-date.js";
export { parseInteger } from "./string/parse-integer.js";
export { parseNumber } from "./string/parse-number.js";
export { pluralize } from "./string/pluralize.js";
export { removePrefix } from "./string/remove-prefix.js";
export { removeSuffix } from "./string/remove-suffix.js";
export { sanitizeKey } from "./string/sanitize-key.js";
export { singularize } from "./string/singularize.js";
export { titleize } from "./string/titleize.js";
export { toCamelCase } from "./string/to-camel-case.js";
export { toKebabCase } from "./string/to-kebab-case.js";
export { toPascalCase } from "./string/to-pascal-case.js";
export { toSnakeCase } from "./string/to-snake-case.js";
export { type TruncateOptions, truncate } from "./string/truncate.js";
export { allNonEmpty } from "./value/all-non-empty.js";
export { anyNonEmpty } from "./value/any-non-empty.js";
export type { DepthOptions } from "./value/depth.js";
export { firstNonEmpty } from "./value/first-non-empty.js";
export { isNothing } from "./value/is-nothing.js";
export { toExportSafe } from "./value/to-export-safe.js";
export { YamlTagged } from "./value/yaml-tagged.js";
