// What the other Sundry packages share with this one. It is not public API and may change in any release.

export { isSame, untagged } from "./edit/match/compare.js";
export { isMarkdownPath } from "./format/any/file-format.js";
export { decodeJsonWithFloats, findUnheld } from "./format/any/for-conversion.js";
export { holdsOnlyAttributes } from "./format/any/format-from-path.js";
export { splitAtFences } from "./format/front-matter/read-front-matter.js";
export { decodeJsonText } from "./format/json/decode-json.js";
export { warnOfLosses } from "./format/json/loss-warnings.js";
export { decodeYamlAsOne } from "./format/yaml/decode-yaml-as-one.js";
export { scalarTextAt } from "./schema/places/scalar-text.js";
export { describePath, type KeyPath } from "./value/key-path.js";
export { rememberSpelling } from "./value/numerals.js";
