// Bytes that do not fit an encoding: where they are, and what to say of them.
import { advised } from "../error/diagnostic.js";
import { type SundryError, wordedError } from "../error/sundry-error.js";
import { type WarningOptions, warn } from "../options/warn.js";
import { createDecoder, decodeWhole } from "./create-decoder.js";

export interface Damage {
  /** The text, with U+FFFD for each bad sequence. */
  readonly text: string;
  readonly encoding: string;
  /** The number of bad sequences, and the line of the first. */
  readonly count: number;
  readonly line: number;
}

/** So few bad bytes may be strays, in text that is otherwise ASCII. */
const MAX_STRAYS = 3;

const countOf = (text: string, pattern: RegExp) => text.length - text.replace(pattern, "").length;

/** Describes text that a decoder has put U+FFFD into. `marked` is the same text, less any U+FFFD that was really there. */
export function damageIn(text: string, encoding: string, linesBefore = 0, marked = text): Damage {
  const line = linesBefore + marked.slice(0, marked.indexOf("\ufffd")).split(/\r\n?|\n/).length;
  return { text, encoding, count: countOf(marked, /\ufffd/g), line };
}

export function findDamage(bytes: Uint8Array, label: string, linesBefore = 0): Damage {
  const decoder = createDecoder(label, "encoding", false);
  const text = decodeWhole(decoder, bytes);
  if (decoder.encoding !== "utf-8") return damageIn(text, decoder.encoding, linesBefore);
  // A U+FFFD that is really there, EF BF BD, becomes U+FFFC.
  const marked = new Uint8Array(bytes);
  for (let at = marked.indexOf(0xef); at >= 0; at = marked.indexOf(0xef, at + 1))
    if (marked[at + 1] === 0xbf && marked[at + 2] === 0xbd) marked[at + 2] = 0xbc;
  return damageIn(text, "utf-8", linesBefore, decoder.decode(marked));
}

/**
 * How strongly the valid characters outweigh the bad bytes, in text that was read as UTF-8. From 2 on, the text is UTF-8.
 * Other encodings form valid pairs by chance, but seldom an accented Latin letter or a character of three bytes.
 */
export const utf8Evidence = ({ text, count }: Damage) =>
  (countOf(text, /[^\0-\x7f\ufffd]+/g) + countOf(text, /[\xa0-\u017f\u0900-\ufffc]+/g)) / count;

export const isDamagedUtf8 = (damage: Damage) => utf8Evidence(damage) >= 2;
export const mayBeStrays = ({ count }: Damage) => count <= MAX_STRAYS;

const nameOf = ({ encoding }: Damage) => encoding.replace("utf", "UTF");
const REPLACE = '{ invalidBytes: "replace" }';

/** The error for text whose encoding is known. `isDetected` says that the rest of the text showed it. */
export function damagedText(damage: Damage, isDetected: boolean): SundryError {
  const { line } = damage;
  const problem = isDetected
    ? `The text is ${nameOf(damage)} with a bad byte at line ${line}; no other encoding fits it.`
    : `The text is not ${nameOf(damage)} at line ${line}. It is damaged, or in another encoding.`;
  return wordedError("INVALID_INPUT", advised(problem, `Pass ${REPLACE} to read each bad byte as U+FFFD.`), {
    reason: "damaged-text",
    option: "invalidBytes",
    choices: ["replace"],
    line,
  });
}

/** The error for text that is not UTF-8. `choices` are the encodings that fit it. */
export function unknownEncoding(damage: Damage, choices: string[]): SundryError {
  const { line } = damage;
  const [first, ...others] = choices.map((choice) => `"${choice}"`);
  const naming = first
    ? `Pass its encoding, such as ${[`{ encoding: ${first} }`, ...others].join(" or ")}.`
    : "Pass its encoding as the option encoding.";
  const advice = mayBeStrays(damage) ? `${naming} If it is UTF-8 with a bad byte, pass ${REPLACE}.` : naming;
  return wordedError("INVALID_INPUT", advised(`The text is not UTF-8 at line ${line}.`, advice), {
    reason: "unknown-encoding",
    option: "encoding",
    choices,
    line,
  });
}

export function warnOfReplacement(options: WarningOptions, damage: Damage): void {
  warn(options, {
    reason: "replaced-bytes",
    message: `Bytes that are not ${nameOf(damage)} were read as U+FFFD, first at line ${damage.line}.`,
    option: "invalidBytes",
    line: damage.line,
  });
}
