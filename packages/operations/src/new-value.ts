// A command line has only text, so the type of a new value comes from the value that it replaces.
import { SundryError } from "@sundry/core";
import { isRecord } from "@sundry/core/internal";
import { decodeYaml, TomlDate, YamlTagged } from "@sundry/data-types";
import { decodeJsonText } from "@sundry/data-types/internal";
import { typedValue } from "./typed-value.js";
import type { FileFormat, Host, Request } from "./types.js";

/** What a new value replaces. */
export interface Old {
  readonly format: FileFormat;
  /** `undefined` where there is none. */
  readonly value: unknown;
  /** A scalar's text, with its quotes. */
  readonly written: string | undefined;
  /** The list or object that is to hold the new value. */
  readonly holder: unknown;
}

export interface NewValue {
  readonly value: unknown;
  /** The digits to write, for a number that JavaScript would write in another way. */
  readonly spelling?: string;
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return "list";
  if (value instanceof Date) return "date";
  if (value instanceof YamlTagged) return kindOf(value.value);
  return value === null ? "null" : typeof value === "bigint" ? "number" : typeof value;
}

const NUMERAL = /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i;
const LEADING_ZERO = /^-?0\d/;
const TRAILING_ZERO = /\.\d*0$/;

/** For a numeral such as `007` or `1.10`, which a number would not give back. */
function inPlaceOfNumber(text: string, old: Old, { yamlVersion }: Request, host: Host): NewValue {
  const isYaml = old.format === "yaml";
  const value = typedValue(text, isYaml ? "yaml" : "json", yamlVersion);
  const isLikeOld = [LEADING_ZERO, TRAILING_ZERO].some(
    (form) => form.test(text) && form.test(old.written ?? ""),
  );
  if (kindOf(value) !== "number" || (LEADING_ZERO.test(text) && !isLikeOld)) return { value: text };
  if (isYaml && isLikeOld) return { value, spelling: text };
  // In YAML, a version such as 3.9 has no quotes either.
  if (isYaml && TRAILING_ZERO.test(text) && !text.endsWith(".0"))
    throw new SundryError(
      "INVALID_OPTION",
      `As a number, ${text} is ${value}. Pass ${host.nameOf("type")} as string to keep the digits, or as json.`,
      { reason: "option-required" },
    );
  host.onWarning(
    `${text} was taken as the number ${value}. Pass ${host.nameOf("type")} as string if it is text.`,
  );
  return isYaml ? { value, spelling: text } : { value };
}

/** The type of the old value. A plain `yes` is text by the rules of YAML 1.2, but was written as a boolean. */
function meantKind({ format, value, written }: Old): string {
  const isPlainText = format === "yaml" && typeof value === "string" && value === written;
  const kind = isPlainText && kindOf(typedValue(value, format, "1.1"));
  return kind === "boolean" || kind === "number" ? kind : kindOf(value);
}

function guessValue(text: string, old: Old, request: Request, host: Host): NewValue {
  const json = typedValue(text, "json");
  if (typeof old.value === "string")
    return { value: kindOf(json) === meantKind(old) && String(json) === text ? json : text };
  if (old.value instanceof Date && /^\d/.test(text)) return { value: new TomlDate(text) };
  if (NUMERAL.test(text) && String(json) !== text)
    return kindOf(old.value) === "number" ? inPlaceOfNumber(text, old, request, host) : { value: text };
  if (json !== undefined) return { value: json };
  // The file's own syntax counts where it gives the old type, as `0xff` and `False` do. A scalar has no room for a comment.
  const own = typedValue(text, old.format, request.yamlVersion);
  const fits = kindOf(own) === kindOf(old.value) && (Object(own) === own || /^[^\s#]+$/.test(text));
  return { value: fits && own !== undefined ? own : text };
}

const TAGGED = /^![\w!<]/;

/** Where the value is likely to be meant otherwise than it is taken. */
function doubtAbout({ value, spelling }: NewValue, text: string, old: Old, host: Host): string | undefined {
  const type = host.nameOf("type");
  const [oldKind, kind] = [kindOf(old.value), kindOf(value)];
  if (old.format === "hcl" && /^\$\{.*\}$/s.test(String(old.value)) && !text.includes("${"))
    return `An expression was replaced by text. For an expression, give the value as \${${text}}.`;
  if (old.format === "yaml" && value === text && /^![A-Z]\w* /.test(text))
    return `The value was taken as text. Pass ${type} as yaml if it starts with a tag.`;
  if (kind === "number" && value === old.value && old.written && old.written !== (spelling ?? text))
    return `${text} is the same number as ${old.written}, which stays. Pass ${type} as string if it is text.`;
  if (!["undefined", "null", kind].includes(oldKind) && meantKind(old) !== kind)
    return `The value's type changes from ${oldKind} to ${kind}.`;
  const neighbours = isRecord(old.holder) || Array.isArray(old.holder) ? Object.values(old.holder) : [];
  const has = (wanted: string) => neighbours.some((item) => kindOf(item) === wanted);
  if (old.value === undefined && kind === "number" && has("string") && !has("number"))
    return `${value} was taken as a number, though the values beside it are text. Pass ${type} as string if it is text.`;
  return undefined;
}

export function newValue(old: Old, request: Request, host: Host): NewValue {
  const { value: text = "", type, yamlVersion: version } = request;
  if (type === "string") return { value: text };
  if (type === "json") return { value: decodeJsonText(text) };
  if (type === "yaml" || (old.value instanceof YamlTagged && TAGGED.test(text)))
    return { value: decodeYaml(text, { version }) };
  if (old.value instanceof YamlTagged) {
    const inner = newValue({ ...old, value: old.value.value, written: undefined }, request, host);
    return { value: new YamlTagged(old.value.tag, inner.value) };
  }
  const guess = guessValue(text, old, request, host);
  const doubt = doubtAbout(guess, text, old, host);
  if (doubt) host.onWarning(doubt);
  return guess;
}
