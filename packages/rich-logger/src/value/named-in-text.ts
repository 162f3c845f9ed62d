// Finds the values of named keys in text of any kind: queries, connection strings, commands, and JSON that is broken,
// escaped or quoted in a message. Where the end of a value is in doubt, more is hidden.
import { hideNamedInJson } from "./named-in-json.js";
import { aloneOrBelow, type IsSecret, REDACTED, redactText } from "./redaction.js";

const NAME = String.raw`[\p{L}\d_.%+[\]-]`;

/** A key and what separates it from its value: `"key": `, `key=`, `key = `, `key: ` or `--key `. */
const keyPattern = () =>
  new RegExp(
    [
      String.raw`(?<quote>["'])(?<quoted>[^"'\\\n]{1,100})(?<escape>\\*)\k<quote>[ \t]*(?::|=>?)\s*`,
      String.raw`(?<!${NAME})(?<bare>${NAME}{1,100})(?<separator>=|[ \t]+=>?[ \t]+|:[ \t]+|:(?=\\*["'{[]))`,
      String.raw`(?<![^\s"'])--?(?<flag>[\p{L}\d_.-]{1,100}) +(?=[^\s-])`,
    ].join("|"),
    "gu",
  );
let knownKeyPattern: RegExp | undefined;

/** What ends a value that has no quotes or brackets, in each kind of text. */
const ENDS = {
  query: /[\s&#"]/g,
  connectionString: /[;\r\n]|\\{0,7}"(?!\w)/g,
  line: /[\r\n]/g,
  json: /[\r\n,}\]]/g,
  word: /\s|[&;,][\w .[\]-]{1,100}=|\\{0,7}["'](?!\w)/g,
};

/** V8 quotes a few characters around a fault in JSON, and may cut off the key of the value that they hold. */
const CUT_JSON = /\.\.\.".{1,20}"(?:\.\.\.)?(?= is not valid JSON)/gs;
const ENCODED_PAIR = /((?:^|[?&#])[^\s?&#=]+=)([^\s&#"]*)/g;
const ENCODED_SEPARATOR = /%3[ad]|%40/i;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text.replaceAll("+", " "));
  } catch {
    return text;
  }
}

function search(text: string, pattern: RegExp, start: number): number {
  pattern.lastIndex = start;
  return pattern.exec(text)?.index ?? text.length;
}

/** The position of the quote that closes a string. `opening` is the first quote, with the backslashes that escape it. */
function closingQuote(text: string, start: number, opening: string): number {
  const quote = opening.at(-1)!;
  for (let at = text.indexOf(quote, start); at >= 0; at = text.indexOf(quote, at + 1)) {
    let backslashes = 0;
    while (at - backslashes > start && text[at - backslashes - 1] === "\\") backslashes++;
    if (backslashes % (2 * opening.length) !== opening.length - 1) continue;
    // SQL and connection strings double a quote within a string.
    if (text[at + 1] === quote && /\w/.test(text[at + 2] ?? "")) at++;
    else return at - (opening.length - 1);
  }
  return text.length;
}

function openingQuote(text: string, start: number): string | undefined {
  return /^\\*["'`]/.exec(text.slice(start, start + 16))?.[0];
}

/** The position after the bracket that closes the one at `start`. */
function afterBrackets(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const opening = openingQuote(text, at);
    if (opening) at = closingQuote(text, at + opening.length, opening) + opening.length - 1;
    else if (text[at] === "{" || text[at] === "[") depth++;
    else if ((text[at] === "}" || text[at] === "]") && --depth === 0) return at + 1;
  }
  return text.length;
}

/** The end of a value without quotes, which depends on what stands around its key. */
function valueEnd(text: string, start: number, { index, groups }: RegExpExecArray): number {
  const before = text.slice(Math.max(0, index - 40), index);
  const { quoted, separator } = groups!;
  const isBracketed = text[start] === "{" || text[start] === "[";
  const from = isBracketed ? afterBrackets(text, start) : start;
  if (quoted !== undefined) return isBracketed ? from : search(text, ENDS.json, from);
  if (separator === "=" && /[?&#]$/.test(before)) return search(text, ENDS.query, from);
  if (separator === "=" && (before.endsWith(";") || /^[^;=\n]*;[\w ]+=/.test(text.slice(from, from + 200))))
    return search(text, ENDS.connectionString, from);
  // A header, or a line of YAML or of an INI file.
  if (separator && separator !== "=" && /(?:^|\n)[ \t]*$/.test(before)) return search(text, ENDS.line, from);
  // One argument of a command, as in `'--password=two words'`.
  const enclosing = text[index] === "-" && /\\*["']$/.exec(before)?.[0];
  if (enclosing) return closingQuote(text, from, enclosing);
  const scheme = /^(?:Bearer|Basic|Token) /i.exec(text.slice(from, from + 7))?.[0] ?? "";
  return search(text, ENDS.word, from + scheme.length);
}

/** `user[token]`, `token[]`, `db.token` and `--token` all name a token. */
function namesSecret(name: string, isSecret: IsSecret): boolean {
  const key = decoded(name).replace(/^-+/, "");
  const steps = key.split(/[.[\]]/).filter(Boolean);
  return isSecret(key) || steps.some((step, at) => isSecret(step, steps.slice(0, at)));
}

function hidePairs(text: string, isSecret: IsSecret): string {
  knownKeyPattern ??= keyPattern();
  const pattern = knownKeyPattern;
  let safe = "";
  let copied = 0;
  pattern.lastIndex = 0;
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    const { quote = "", escape: backslashes = "", quoted, bare, flag } = found.groups!;
    const start = pattern.lastIndex;
    if (!namesSecret((quoted ?? bare ?? flag)!, isSecret)) {
      // What looked like a quoted key may be other text, with a pair in it.
      if (quoted !== undefined) pattern.lastIndex = found.index + 1;
      continue;
    }
    const opening = openingQuote(text, start);
    const keyQuote = backslashes + quote;
    safe += text.slice(copied, start) + (opening ? opening + REDACTED : keyQuote + REDACTED + keyQuote);
    copied = opening ? closingQuote(text, start + opening.length, opening) : valueEnd(text, start, found);
    pattern.lastIndex = copied;
  }
  return safe + text.slice(copied);
}

/** A value in a query may be a URL or JSON itself, percent-encoded. It is hidden whole if it holds a secret. */
function hideEncodedPairs(text: string, isSecret: IsSecret): string {
  return text.replace(ENCODED_PAIR, (pair, lead: string, value: string) => {
    if (!ENCODED_SEPARATOR.test(value)) return pair;
    // Decoded twice, and with no `%` left to start another round.
    const plain = decoded(decoded(value)).replaceAll("%", "");
    return redactText(plain, isSecret) === plain ? pair : lead + REDACTED;
  });
}

/** Hides the value after each secret key in a text. `path` leads to the field that holds the text. */
export function hideNamedInText(text: string, isSecret: IsSecret, path: readonly string[]): string {
  if (!/[=:]|(?<![^\s"'])-|JSON/.test(text)) return text;
  const json = hideNamedInJson(text, aloneOrBelow(isSecret, [...path])!);
  if (json !== undefined) return json;
  const safe = hidePairs(text.replace(CUT_JSON, REDACTED), isSecret);
  return safe.includes("%") ? hideEncodedPairs(safe, isSecret) : safe;
}
