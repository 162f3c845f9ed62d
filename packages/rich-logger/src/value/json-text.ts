import { unicodeEscape } from "@sundry/core/internal";

/** What JSON must escape, and what could drive a terminal or end a line for some reader. */
const SPECIAL = /["\\\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/;
const LEFT_BY_JSON = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

export function jsonString(text: string): string {
  if (!SPECIAL.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(LEFT_BY_JSON, unicodeEscape);
}

const MAX_KNOWN_KEYS = 1000;
let knownKeys: Map<string, string> | undefined;

/** A key with its colon. Programs log the same few keys over and over. */
function keyText(key: string): string {
  knownKeys ??= new Map();
  let text = knownKeys.get(key);
  if (text === undefined) {
    text = `${jsonString(key)}:`;
    if (knownKeys.size < MAX_KNOWN_KEYS && key.length < 64) knownKeys.set(key, text);
  }
  return text;
}

/** A snapshot as JSON on one line. A `bigint`, `NaN` and the infinities are strings, so no reader changes them. */
export function jsonText(value: unknown): string {
  if (typeof value === "string") return jsonString(value);
  if (typeof value === "boolean") return value ? "true" : "false";
  // Not a template: V8 caches the text of numbers, which outlives the call and makes the heap grow.
  if (Number.isFinite(value)) return JSON.stringify(value);
  if (value === null || value === undefined) return "null";
  if (typeof value !== "object") return `"${value}"`;
  if (Array.isArray(value)) return `[${value.map(jsonText).join()}]`;
  let text = "";
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key];
    if (item !== undefined) text += `${text === "" ? "{" : ","}${keyText(key)}${jsonText(item)}`;
  }
  return text === "" ? "{}" : `${text}}`;
}
