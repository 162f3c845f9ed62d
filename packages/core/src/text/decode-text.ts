import { advised } from "../error/diagnostic.js";
import { invalidArgument } from "../error/invalid-argument.js";
import { invalidOption } from "../error/invalid-option.js";
import { SundryError } from "../error/sundry-error.js";
import { asBytes } from "../input/as-bytes.js";
import { type OptionNames, optionChecker } from "../options/option-checker.js";
import { type WarningOptions, warn } from "../options/warn.js";
import {
  type Damage,
  damagedText,
  findDamage,
  isDamagedUtf8,
  mayBeStrays,
  unknownEncoding,
  warnOfReplacement,
} from "./bad-bytes.js";
import { refuseBinaryFormat } from "./binary-formats.js";
import { createDecoder, decodeWhole } from "./create-decoder.js";
import { detectUtf16, encodingFromMark } from "./detect-unicode.js";
import { likelyEncodings } from "./likely-encodings.js";
import { westernJudge } from "./looks-western.js";

export interface DecodeTextOptions extends WarningOptions {
  /** A WHATWG encoding label, such as `windows-1251`, or `cp437` or `cp850`. Detected when left out. A byte order mark wins. */
  readonly encoding?: string | undefined;
  /** `replace` reads bytes that do not fit the encoding as U+FFFD, with a warning. Default: `error`. */
  readonly invalidBytes?: "error" | "replace" | undefined;
}

export interface DecodedText {
  /** The text, without its byte order mark. */
  readonly text: string;
  /** The standard name of the encoding, such as `utf-8` or `utf-16le`. */
  readonly encoding: string;
  /** True when neither a byte order mark, the option nor valid UTF-8 settled the encoding. */
  readonly guessed: boolean;
}

/** The longest string that V8 can make. */
const MAX_STRING_LENGTH = 536_870_888;

function attempt(bytes: Uint8Array, label: string | undefined, guessed: boolean): DecodedText | undefined {
  if (!label) return undefined;
  const decoder = createDecoder(label);
  try {
    return Object.freeze({ text: decodeWhole(decoder, bytes), encoding: decoder.encoding, guessed });
  } catch {
    return undefined;
  }
}

/** The encoding that a byte order mark names, or else the caller's. */
export function statedEncoding(bytes: Uint8Array, encoding: string | undefined): string | undefined {
  refuseBinaryFormat(bytes);
  const marked = encodingFromMark(bytes);
  if (marked?.startsWith("utf-32")) {
    throw new SundryError("UNSUPPORTED", "The text is UTF-32. Save it as UTF-8 or UTF-16.", {
      reason: "unsupported-feature",
    });
  }
  return marked ?? encoding;
}

/** Whether the option `invalidBytes` says to replace them. */
export function replacesBytes({ invalidBytes = "error" }: DecodeTextOptions): boolean {
  if (invalidBytes !== "error" && invalidBytes !== "replace")
    throw invalidOption("invalidBytes", invalidBytes, '"error" or "replace"');
  return invalidBytes === "replace";
}

/**
 * Reads bytes that have no stated encoding and are not valid UTF-8. Returns their text as Windows-1252, or `undefined`
 * when the bad bytes are to be replaced.
 */
export function guessWestern(
  bytes: Uint8Array,
  damage: Damage,
  replaces: boolean,
  looksWestern = westernJudge(),
): string | undefined {
  const isUtf8 = isDamagedUtf8(damage);
  if (replaces && (isUtf8 || mayBeStrays(damage))) return undefined;
  if (isUtf8) throw damagedText(damage, true);
  const text = decodeWhole(createDecoder("windows-1252"), bytes);
  if (looksWestern(text)) return text;
  const choices = likelyEncodings(bytes);
  // Replacing would destroy every letter of a text in another encoding.
  if (replaces && choices.length === 0) return undefined;
  throw unknownEncoding(damage, choices);
}

export function warnOfEncoding(options: WarningOptions, encoding: string): void {
  warn(options, {
    reason: "guessed-encoding",
    ...advised(`The text is not UTF-8 and was read as ${encoding}.`, "Pass encoding if that is wrong."),
    option: "encoding",
  });
}

function detectAndDecode(input: Uint8Array | ArrayBuffer | string, options: DecodeTextOptions): DecodedText {
  const { encoding } = options;
  const replaces = replacesBytes(options);
  function replaced(damage: Damage, guessed: boolean): DecodedText {
    warnOfReplacement(options, damage);
    return Object.freeze({ text: damage.text, encoding: damage.encoding, guessed });
  }
  if (encoding !== undefined) createDecoder(encoding);
  if (typeof input === "string") {
    refuseBinaryFormat(input);
    const text = input.startsWith("\ufeff") ? input.slice(1) : input;
    return Object.freeze({ text, encoding: "utf-8", guessed: false });
  }
  const bytes = asBytes(input);
  if (!bytes) throw invalidArgument(input, "text or bytes");
  if (bytes.length > MAX_STRING_LENGTH) {
    throw new SundryError("LIMIT_EXCEEDED", "The text is over 512 MiB, more than one string can hold.", {
      reason: "too-large",
    });
  }

  const known = statedEncoding(bytes, encoding);
  const label = known ?? detectUtf16(bytes, 0.5);
  if (label) {
    const decoded = attempt(bytes, label, !known);
    if (decoded) return decoded;
    const damage = findDamage(bytes, label);
    if (!replaces) throw damagedText(damage, false);
    return replaced(damage, !known);
  }

  const narrow = attempt(bytes, "utf-8", false);
  // Indic and Thai text in UTF-16 is valid UTF-8 too. The NUL beside its line end gives it away.
  if (narrow && !/\0\n|\n\0/.test(narrow.text.slice(0, 4096))) return narrow;
  const unicode = attempt(bytes, detectUtf16(bytes, 0.02), true) ?? narrow;
  if (unicode) return unicode;
  const damage = findDamage(bytes, "utf-8");
  const text = guessWestern(bytes, damage, replaces);
  return text === undefined
    ? replaced(damage, false)
    : Object.freeze({ text, encoding: "windows-1252", guessed: true });
}

/** `decodeText` for a call that has checked its options already. */
export function toText(
  input: Uint8Array | ArrayBuffer | string,
  options: DecodeTextOptions = {},
): DecodedText {
  const decoded = detectAndDecode(input, options);
  if (decoded.guessed) warnOfEncoding(options, decoded.encoding);
  return decoded;
}

export const textOptionNames = (): OptionNames<DecodeTextOptions> => ({
  encoding: "charset",
  invalidBytes: "errors fatal",
});

/**
 * Turns bytes into text. It honours a byte order mark, recognises UTF-16 without one, then tries strict
 * UTF-8. Other bytes are read as Windows-1252 only when the result looks like Western text.
 *
 * @returns The `text`, its `encoding`, and whether that was `guessed`.
 * @throws `INVALID_INPUT`, with the `line`, when the bytes do not fit the encoding or it cannot be detected, and for
 * an archive or compressed data;
 * `INVALID_OPTION` for an unknown encoding; `UNSUPPORTED` for UTF-32; `LIMIT_EXCEEDED` past 512 MiB.
 * @example
 * ```ts
 * decodeText(new Uint8Array([0x35, 0x20, 0x80])); // => { text: "5 €", encoding: "windows-1252", guessed: true }
 * ```
 */
export function decodeText(
  input: Uint8Array | ArrayBuffer | string,
  options?: DecodeTextOptions,
): DecodedText {
  return toText(input, optionChecker(["encoding", "invalidBytes"])(options, textOptionNames));
}
