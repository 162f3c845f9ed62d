// New TOML values on one line, in the style of an old one.
import { unicodeEscape } from "@sundry/core/internal";
import { encodeToml } from "../../format/toml/encode-toml.js";
import { isPlainObject } from "../../value/is-plain-object.js";
import { numeralAt, numeralsIn } from "../../value/numerals.js";
import { inBaseOf } from "../text/number-base.js";

const CONTROL = /[\0-\x08\x0b-\x1f\x7f]/g;

const basicString = (text: string) => JSON.stringify(text).replace(CONTROL, unicodeEscape);

export const printKey = (key: string) => (/^[\w-]+$/.test(key) ? key : basicString(key));

function printString(text: string, like: string): string {
  const isRaw = like.startsWith("'") && text.search(CONTROL) < 0;
  const [, quotes, lineEnd] = /^("{3}|'{3})(\n?)/.exec(like) ?? [];
  if (!quotes) return isRaw && !/['\n]/.test(text) ? `'${text}'` : basicString(text);
  // A line end just after the opening quotes is not read.
  const opening = text.startsWith("\n") ? "\n" : lineEnd;
  if (isRaw && !/'{3}|'$/.test(text)) return quotes + opening + text + quotes;
  return `"""${opening}${text.replace(/\\|"(?=""|$)/g, "\\$&").replace(CONTROL, unicodeEscape)}"""`;
}

/** `like` is the text of the value that it replaces, or of a neighbour. A whole number stays a float where that was one. */
export function printValue(value: unknown, like = "", padding = " "): string {
  if (typeof value === "string") return printString(value, like);
  const quote = /["']/.exec(like)?.[0];
  if (Array.isArray(value)) {
    const spellings = numeralsIn(value);
    return `[${value.map((item, index) => printValue(item, spellings[index] ?? quote, padding)).join(", ")}]`;
  }
  if (isPlainObject(value)) {
    const pairs = Object.entries(value).map(
      ([key, item]) => `${printKey(key)} = ${printValue(item, numeralAt(value, key) ?? quote, padding)}`,
    );
    return pairs.length > 0 ? `{${padding}${pairs.join(", ")}${padding}}` : "{}";
  }
  const text =
    (typeof value === "number" && inBaseOf(like, value)) || encodeToml({ a: value }).slice("a = ".length, -1);
  if (/^[\d-]{10} /.test(like)) return text.replace("T", " ");
  return /^-?\d+$/.test(text) && Number.isSafeInteger(value) && /^[-+]?[\d_]+[.eE]/.test(like)
    ? `${text}.0`
    : text;
}
