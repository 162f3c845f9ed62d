import type { Scalar } from "yaml";
import { base64ToBytes } from "../../bytes/base64-to-bytes.js";
import { isoDate } from "../../string/iso-date.js";
import { YamlTagged } from "../../value/yaml-tagged.js";
import { CORE_INTEGER, coreValue, pyYamlValue } from "./plain-value.js";
import { BINARY, STANDARD, TIMESTAMP } from "./standard-tags.js";

const CORE_TAG = /^tag:yaml\.org,2002:(?:int|float|bool|null|map|seq)$/;

type ScalarParts = Pick<Scalar.Parsed, "value" | "source" | "tag" | "type">;

/** The value of a scalar, or `undefined` when its text does not fit its type. */
export function scalarValue({ value, source, tag }: ScalarParts): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  // An unquoted hash such as 4e512 has the form of a float.
  if (typeof value === "number") return Number.isFinite(value) || !/\d/.test(source) ? value : undefined;
  if (tag === BINARY) return base64ToBytes(source);
  if (typeof value === "symbol") return source;
  if (typeof value !== "string" || !tag || tag === "!" || tag === `${STANDARD}str`) return value;
  if (tag === TIMESTAMP) return isoDate(value) ?? new YamlTagged(tag, value);
  if (tag === `${STANDARD}float` && /^[-+]?\d+$/.test(value)) return Number(value);
  return CORE_TAG.test(tag) ? undefined : new YamlTagged(tag, value);
}

const TYPES: Readonly<Record<string, RegExp>> = {
  [`${STANDARD}int`]: /number|bigint/,
  [`${STANDARD}float`]: /number/,
  [`${STANDARD}bool`]: /boolean/,
  [TIMESTAMP]: /object/,
};

/** The same by the rules of YAML 1.1, as PyYAML has them. */
export function scalarValue11(scalar: ScalarParts): unknown {
  const { source, tag, type } = scalar;
  if (!tag) return type === "PLAIN" ? pyYamlValue(source) : source;
  const value = pyYamlValue(source);
  return value !== null && TYPES[tag]?.test(typeof value) ? value : scalarValue(scalar);
}

/** The core schema's name for the type of `value`, which `source` spells. */
function coreType(source: string, value: unknown): string {
  if (value === null) return "null";
  if (typeof value === "boolean") return "bool";
  if (CORE_INTEGER.test(source)) return "int";
  return typeof value === "number" ? "float" : "str";
}

/** The value of a text under a tag, for a reader that has no node from the library. */
export function taggedValue(tag: string, source: string, version: string | undefined): unknown {
  // The library gives the text a type only where the tag names the type that it would have with no tag.
  const plain = tag.startsWith(STANDARD) ? coreValue(source) : undefined;
  const value = plain !== undefined && tag === STANDARD + coreType(source, plain) ? plain : source;
  return (version === "1.1" ? scalarValue11 : scalarValue)({ value, source, tag });
}
