// The types of a scalar with no quotes and no tag: YAML 1.2's core schema (section 10.3), and YAML 1.1 as PyYAML has it.
import { isoDate } from "../../string/iso-date.js";
import { integerOf } from "../../value/numbers.js";

const NULL = /^(?:~|[Nn]ull|NULL|)$/;
export const CORE_INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const NOT_FINITE = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;

const notFinite = (text: string) => Number(text.replace(/\.inf/i, "Infinity"));

/** An unquoted hash such as 4e512 has the form of a float. */
const finite = (value: number) => (Number.isFinite(value) ? value : undefined);

/** Gives `undefined` for a number that is too large. */
export function coreValue(text: string): unknown {
  if (text.charCodeAt(0) > 0x39) {
    if (text.length > 5) return text;
    if (/^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/.test(text)) return text.length === 4;
    return NULL.test(text) ? null : text;
  }
  if (CORE_INTEGER.test(text)) return integerOf(text) || 0;
  if (/^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/.test(text)) return finite(Number(text));
  return NOT_FINITE.test(text) ? notFinite(text) : text || null;
}

const INTEGER_1_1 = /^[-+]?(?:0b_*[01][01_]*|0[0-7_]*|0x_*[\da-fA-F][\da-fA-F_]*|[1-9][\d_]*(?::[0-5]?\d)*)$/;
const FLOAT_1_1 = /^(?:(?:[-+]?\d[\d_]*\.|\.\d)[\d_]*(?:[eE][-+]\d+)?|[-+]?\d[\d_]*(?::[0-5]?\d)+\.[\d_]*)$/;
const TIME_1_1 =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:[Tt]|[ \t]+)(\d\d?)(:\d\d:\d\d)(?:\.(\d*))?(?:[ \t]*(?:Z|([-+])(\d\d?)(:\d\d)?))?$/;

function time11(text: string): string | undefined {
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return text;
  const [, year, month, day, hour, rest, fraction, sign = "+", zone = "0", minutes = ""] =
    TIME_1_1.exec(text) ?? [];
  const two = (digits = "") => digits.padStart(2, "0");
  return (
    year &&
    `${year}-${two(month)}-${two(day)}T${two(hour)}${rest}.${fraction || 0}${sign}${two(zone)}${minutes}`
  );
}

/** Gives `undefined` for a number that is too large, and for a day that does not exist. */
export function pyYamlValue(text: string): unknown {
  if (NULL.test(text)) return null;
  if (/^(?:[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/.test(text)) return true;
  if (/^(?:[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/.test(text)) return false;
  if (NOT_FINITE.test(text)) return notFinite(text);
  const sign = text.startsWith("-") ? -1 : 1;
  // Parts between colons count in sixties, as in `1:30`.
  const parts = text.replace(/^[-+]|_/g, "").split(":");
  if (INTEGER_1_1.test(text)) {
    parts[0] = parts[0]!.replace(/^0(?=\d)/, "0o");
    return integerOf(String(BigInt(sign) * parts.reduce((sum, part) => sum * 60n + BigInt(part), 0n)));
  }
  if (FLOAT_1_1.test(text)) return finite(sign * parts.reduce((sum, part) => sum * 60 + Number(part), 0));
  const time = time11(text);
  return time ? isoDate(time) : text;
}
