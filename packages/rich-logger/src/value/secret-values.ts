import { shared } from "../thread/shared.js";
import { REDACTED, textRules } from "./redaction.js";

/** A line of a value with several lines is also hidden alone from this length on. A shorter line may be `},`. */
const MIN_LINE_LENGTH = 16;
/** A longer value is searched for in pieces, since an engine refuses a very long pattern. */
const PIECE_LENGTH = 500;

/** The letters that stand for control characters after a backslash. */
const ESCAPE_LETTERS: Readonly<Record<string, string>> = {
  "\b": "b",
  "\f": "f",
  "\n": "n",
  "\r": "r",
  "\t": "t",
};

/** The values to hide in this thread, and who must hear of new ones. */
export const secretValues = () =>
  shared("secret-values", () => ({
    all: new Set<string>(),
    listeners: new Set<(added: readonly string[]) => void>(),
  }));

const hex = (code: number, digits: number) => code.toString(16).padStart(digits, "0");
const inAnyCase = (digits: string) => digits.replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);

/** Matches one character as it is, percent-encoded, or escaped. Text is often encoded or escaped twice. */
function characterPattern(character: string): string {
  const units = character.split("").map((unit) => hex(unit.charCodeAt(0), 4));
  const literal = units.map((unit) => `\\u${unit}`).join("");
  const spellings = [
    Array.from(new TextEncoder().encode(character), (byte) => `%(?:25)?${inAnyCase(hex(byte, 2))}`).join(""),
    units.map((unit) => `\\\\{1,4}u${inAnyCase(unit)}`).join(""),
    `\\\\{0,7}${literal}`,
  ];
  if (character === " ") spellings.push("\\+");
  if (ESCAPE_LETTERS[character]) spellings.push(`\\\\{1,4}${ESCAPE_LETTERS[character]}`);
  return `(?:${spellings.join("|")})`;
}

/** A run of backslashes is one step of the pattern. A step for each could match in exponentially many ways. */
const valuePattern = (value: string) =>
  value.replace(/\\+|[^a-zA-Z\d]/gu, (found) =>
    found.startsWith("\\")
      ? `(?:\\\\|%(?:25)?5[cC]){${found.length},${4 * found.length}}`
      : characterPattern(found),
  );

/** A value or its pieces, and its long lines. The last piece overlaps the one before it, so that none is short. */
function partsOf(value: string): string[] {
  const lines = value.split(/[\r\n]+/).map((line) => line.trim());
  return [value, ...lines.filter((line) => line.length >= MIN_LINE_LENGTH)].flatMap((text) => {
    const characters = [...text];
    return Array.from({ length: Math.ceil(characters.length / PIECE_LENGTH) }, (_, index) => {
      const end = (index + 1) * PIECE_LENGTH;
      return characters.slice(0, end).slice(-PIECE_LENGTH).join("");
    });
  });
}

/** The longest comes first, so that a value which starts with another is hidden whole. */
function patternOf(values: Iterable<string>): RegExp {
  const parts = [...new Set([...values].flatMap(partsOf))].sort((a, b) => b.length - a.length);
  return new RegExp(parts.map(valuePattern).join("|"), "g");
}

/** Matches that overlap or touch become one mask. */
function hideMatches(text: string, pattern: RegExp): string {
  let safe = "";
  let end = 0;
  pattern.lastIndex = 0;
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    if (found.index > end || end === 0) safe += text.slice(end, found.index) + REDACTED;
    end = Math.max(end, pattern.lastIndex);
    pattern.lastIndex = found.index + 1;
  }
  return end === 0 ? text : safe + text.slice(end);
}

/** Hides these values in every record that this thread makes from now on. */
export function addSecretValues(values: readonly string[]): void {
  const { all, listeners } = secretValues();
  const added = values.filter((value) => !all.has(value) && all.add(value));
  if (added.length === 0) return;
  const rules = textRules();
  let pattern: RegExp | undefined;
  rules.hideValues = (text) => {
    pattern ??= patternOf(all);
    return hideMatches(text, pattern);
  };
  rules.hidesNumbers ||= added.some((value) => /^[\d.-]+$/.test(value));
  for (const listener of listeners) listener(added);
}
