import { type BinaryInput, SundryError } from "@sundry/core";
import { asBytes, describeValue, quote, tagOf } from "@sundry/core/internal";
import { encodeUtf8 } from "../../bytes/utf8.js";
import type { EntryContent, EntryDetails } from "./types.js";

/** An entry to write, checked and with its defaults filled in. */
export interface NewEntry {
  readonly name: string;
  readonly type: "file" | "directory" | "symlink";
  readonly mode: number;
  /** Absent when the caller gave none. The formats then store `DEFAULT_TIME`. */
  readonly modified: Date | undefined;
  readonly linkTarget: string | undefined;
  readonly data: BinaryInput;
  /** The length of `data`, when it is known without opening it. */
  readonly size: number | undefined;
}

/** 1980-01-01 00:00 UTC, the earliest time that a ZIP can hold. */
export const DEFAULT_TIME = 315_532_800_000;
export const PERMISSION_BITS = 0o7777;

const DEFAULT_MODES = { file: 0o644, directory: 0o755, symlink: 0o777 };
const DETAIL_KEYS = ["data", "mode", "modified", "linkTarget", "size"];

/** Tells whether a name is absolute or holds `..`, on any platform. */
export function isUnsafeName(name: string): boolean {
  return /^([/\\]|[a-z]:)|(^|[/\\])\.\.([/\\]|$)/i.test(name);
}

export function entryError(name: string, problem: string, code: SundryError["code"] = "INVALID_INPUT") {
  return new SundryError(code, `Cannot add ${quote(name)}: ${problem}.`, { entry: name });
}

/** Not empty, with no NUL and no half of a surrogate pair, which UTF-8 cannot hold. */
function isStorable(text: unknown): text is string {
  return typeof text === "string" && text !== "" && !/[\0\p{Cs}]/u.test(text);
}

function isData(value: unknown): value is BinaryInput | string {
  if (typeof value === "string" || value instanceof URL || asBytes(value)) return true;
  return [Symbol.asyncIterator, "getReader", "stream"].some(
    (key) => typeof Object(value)[key] === "function",
  );
}

function detailsOf(name: string, content: EntryContent): EntryDetails {
  if (isData(content)) return { data: content };
  if (tagOf(content) !== "Object") {
    throw entryError(name, `its content must be text, bytes or { data, … }, not ${describeValue(content)}`);
  }
  const unknown = Object.keys(content).find((key) => !DETAIL_KEYS.includes(key));
  if (unknown !== undefined)
    throw entryError(name, `${quote(unknown)} is not one of ${DETAIL_KEYS.join(", ")}`);
  return content;
}

export function newEntry(name: string, content: EntryContent): NewEntry {
  if (!isStorable(name))
    throw new SundryError("INVALID_INPUT", `Cannot name an entry ${describeValue(name)}.`);
  if (isUnsafeName(name))
    throw entryError(name, 'a name must be relative, with no drive and no ".."', "UNSAFE_PATH");
  const { data = "", mode, modified, linkTarget, size } = detailsOf(name, content);
  const check = (key: string, value: unknown, isValid: boolean, expected: string) => {
    if (value === undefined || isValid) return;
    throw entryError(name, `${key} must be ${expected}, not ${describeValue(value)}`);
  };
  check("data", data, isData(data), "text, bytes, a Blob, a stream or a file: URL");
  check("mode", mode, Number.isInteger(mode) && mode! >= 0 && mode! <= 0xffff, "a number such as 0o755");
  check("modified", modified, Number.isFinite(modified?.getTime?.()), "a valid Date");
  check(
    "linkTarget",
    linkTarget,
    isStorable(linkTarget) && !name.endsWith("/"),
    "a path, on a name without an end slash",
  );
  check("size", size, Number.isSafeInteger(size) && size! >= 0, "a number of bytes");

  const type = name.endsWith("/") ? "directory" : linkTarget === undefined ? "file" : "symlink";
  const bytes = typeof data === "string" ? encodeUtf8(data) : asBytes(data);
  const knownSize = bytes?.length ?? (data instanceof Blob ? data.size : size);
  if (type !== "file" && knownSize !== 0) throw entryError(name, `a ${type} cannot have content`);
  return {
    name,
    type,
    mode: (mode ?? DEFAULT_MODES[type]) & PERMISSION_BITS,
    modified,
    linkTarget,
    data: bytes ?? (data as BinaryInput),
    size: size ?? knownSize,
  };
}
