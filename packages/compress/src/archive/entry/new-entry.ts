import { type BinaryInput, SundryError, type SundryErrorCode, type SundryErrorDetails } from "@sundry/core";
import {
  advised,
  asBytes,
  describeValue,
  isUrl,
  type OpenedInput,
  quote,
  tagOf,
  wordedError,
} from "@sundry/core/internal";
import { encodeUtf8 } from "../../bytes/utf8.js";
import { resolveLevel } from "../../task/resolve-level.js";
import type { EntryContent, EntryDetails } from "./types.js";

/** An entry to write, checked and with its defaults filled in. */
export interface NewEntry {
  readonly name: string;
  readonly type: "file" | "directory" | "symlink";
  readonly mode: number;
  readonly hasOwnMode: boolean;
  readonly level: number | undefined;
  /** Absent when the caller gave none. The formats then store `DEFAULT_TIME`. */
  readonly modified: Date | undefined;
  readonly linkTarget: string | undefined;
  /** As the caller gave it. The TAR writer checks it. */
  readonly owner?: EntryDetails["owner"];
  /** Loaded entries with the same id are names of one file, which a TAR stores once. */
  readonly fileId?: string | undefined;
  readonly data: BinaryInput;
  /** The length of `data`, when it is known without opening it. */
  readonly size: number | undefined;
  /** Of a file from disk: reads or opens it when its turn has come. Gives `undefined` when it is to be left out. */
  readonly load?: ((entry: NewEntry) => NewEntry | undefined) | undefined;
  /** In place of opening `data`. */
  readonly open?: (() => Promise<OpenedInput>) | undefined;
}

/** What `filesFromDisk` knows of an entry beyond its details. */
export interface DiskEntry extends Pick<NewEntry, "load"> {
  readonly name: string;
}

/** By an entry's details, and by its `data`, which outlasts a copy of them. */
export const diskEntries = /* @__PURE__ */ new WeakMap<object, DiskEntry>();

/** 1980-01-01 00:00 UTC, the earliest time that a ZIP can hold. */
export const DEFAULT_TIME = 315_532_800_000;
export const DEFAULT_ZIP_LEVEL = 6;
export const PERMISSION_BITS = 0o7777;

const DEFAULT_MODES = { file: 0o644, directory: 0o755, symlink: 0o777 };
const DETAIL_KEYS = ["data", "mode", "modified", "linkTarget", "owner", "size", "level"];

/** Tells whether a name is absolute or holds `..`, on any platform. */
function isUnsafeName(name: string): boolean {
  return /^([/\\]|[a-z]:)|(^|[/\\])\.\.([/\\]|$)/i.test(name);
}

/** What an error about an entry has beside its problem. `advice` is a sentence that names an option. */
export interface Fault extends Pick<SundryErrorDetails, "reason" | "option"> {
  readonly code?: SundryErrorCode;
  readonly advice?: string;
}

export const UNSAFE_NAME: Fault = { code: "UNSAFE_PATH", reason: "unsafe-name" };

export function entryError(
  entry: string,
  problem: string,
  { code = "INVALID_INPUT", reason = "invalid-entry", option, advice }: Fault = {},
): SundryError {
  return wordedError(code, advised(`Cannot add ${quote(entry)}: ${problem}.`, advice), {
    reason,
    option,
    entry,
  });
}

/** Not empty, with no NUL and no half of a surrogate pair, which UTF-8 cannot hold. */
export function isStorable(text: unknown): text is string {
  return typeof text === "string" && text !== "" && !/[\0\p{Cs}]/u.test(text);
}

function isData(value: unknown): value is BinaryInput | string {
  if (typeof value === "string" || isUrl(value) || asBytes(value)) return true;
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

/** With `slashesOnly`, as for ZIP, a backslash parts folders, unless it is in a file's own name on disk. */
export function newEntry(given: string, content: EntryContent, slashesOnly: boolean): NewEntry {
  if (!isStorable(given))
    throw new SundryError("INVALID_INPUT", `Cannot name an entry ${describeValue(given)}.`, {
      reason: "invalid-entry",
    });
  const isOwnName = diskEntries.get(content as object)?.name === given;
  const name = slashesOnly && !isOwnName ? given.replaceAll("\\", "/") : given;
  if (!isOwnName && isUnsafeName(name))
    throw entryError(given, 'a name must be relative, with no drive and no ".."', UNSAFE_NAME);
  const { data = "", mode, modified, linkTarget, owner, size, level } = detailsOf(name, content);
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
    hasOwnMode: mode !== undefined,
    level: level === undefined ? undefined : resolveLevel(level, DEFAULT_ZIP_LEVEL),
    load: diskEntries.get(data as object)?.load,
    modified,
    linkTarget,
    owner,
    data: bytes ?? (data as BinaryInput),
    size: size ?? knownSize,
  };
}
