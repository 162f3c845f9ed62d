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
    searches: [] as Search[],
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

/** One text to search for. No spelling of it is shorter, and every spelling keeps its letters and digits. */
interface Search {
  readonly text: string;
  /** Its longest run of letters and digits. */
  readonly anchor: string;
  /** Made on first use, since that is slow, and most secrets are never logged. */
  pattern?: RegExp;
}

const searchFor = (text: string): Search => ({
  text,
  anchor: text.split(/[^a-zA-Z\d]+/).reduce((longest, run) => (run.length > longest.length ? run : longest)),
});

/** Matches that overlap or touch become one mask. */
function hideMatches(text: string, searches: readonly Search[]): string {
  const matches: [start: number, end: number][] = [];
  for (const search of searches) {
    if (text.length < search.text.length || !text.includes(search.anchor)) continue;
    search.pattern ??= new RegExp(valuePattern(search.text), "g");
    for (const { index, 0: found } of text.matchAll(search.pattern))
      matches.push([index, index + found.length]);
  }
  if (matches.length === 0) return text;
  let safe = "";
  let copied = 0;
  for (const [start, end] of matches.sort((a, b) => a[0] - b[0])) {
    if (start > copied || copied === 0) safe += text.slice(copied, start) + REDACTED;
    copied = Math.max(copied, end);
  }
  return safe + text.slice(copied);
}

/** Hides these values in every record that this thread makes from now on. */
export function addSecretValues(values: readonly string[]): void {
  const { all, searches, listeners } = secretValues();
  const added = values.filter((value) => !all.has(value) && all.add(value));
  if (added.length === 0) return;
  const rules = textRules();
  for (const text of new Set(added.flatMap(partsOf))) searches.push(searchFor(text));
  rules.hideValues ??= (text) => hideMatches(text, searches);
  rules.hidesNumbers ||= added.some((value) => /^[\d.-]+$/.test(value));
  for (const listener of listeners) listener(added);
}
