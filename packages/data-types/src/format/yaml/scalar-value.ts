import type { Scalar } from "yaml";
import { base64ToBytes } from "../../bytes/base64-to-bytes.js";
import { isoDate } from "../../string/iso-date.js";
import { YamlTagged } from "../../value/yaml-tagged.js";
import { pyYamlValue } from "./plain-value.js";
import { BINARY, STANDARD, TIMESTAMP } from "./standard-tags.js";

/** The value of a scalar, or `undefined` when its text does not fit its type. */
export function scalarValue({ value, source, tag }: Scalar.Parsed): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  // An unquoted hash such as 4e512 has the form of a float.
  if (typeof value === "number") return Number.isFinite(value) || !/\d/.test(source) ? value : undefined;
  if (tag === BINARY) return base64ToBytes(source);
  if (typeof value === "symbol") return source;
  if (typeof value !== "string" || !tag || tag === "!" || tag === `${STANDARD}str`) return value;
  if (tag === TIMESTAMP) return isoDate(value) ?? new YamlTagged(tag, value);
  if (tag === `${STANDARD}float` && /^[-+]?\d+$/.test(value)) return Number(value);
  const isCore = ["int", "float", "bool", "null", "map", "seq"].some((name) => tag === STANDARD + name);
  return isCore ? undefined : new YamlTagged(tag, value);
}

const TYPES: Readonly<Record<string, RegExp>> = {
  [`${STANDARD}int`]: /number|bigint/,
  [`${STANDARD}float`]: /number/,
  [`${STANDARD}bool`]: /boolean/,
  [TIMESTAMP]: /object/,
};

/** The same by the rules of YAML 1.1, as PyYAML has them. */
export function scalarValue11(scalar: Scalar.Parsed): unknown {
  const { source, tag, type } = scalar;
  if (!tag) return type === "PLAIN" ? pyYamlValue(source) : source;
  const value = pyYamlValue(source);
  return value !== null && TYPES[tag]?.test(typeof value) ? value : scalarValue(scalar);
}
