// The format is dotenv's. That package needs `require` and so fails in an ES module bundle, and Node's own parser loses
// the variable after a line of spaces. A test compares this one with dotenv.

const NAME = /[^\S\n]*(?:export[^\S\n]+)?([\w.-]+)(?:[^\S\n]*=|:[^\S\n])[^\S\n]*/y;
const NOTHING_BUT_COMMENT = /[^\S\n]*(?:#|\n|$)/y;
const QUOTES = "\"'`";

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Where a quoted value ends, perhaps lines later: at the last quote that may close it and ends its line. */
function quotedEnd(text: string, start: number): number | undefined {
  const quote = text[start] ?? "\n";
  let end: number | undefined;
  if (!QUOTES.includes(quote)) return undefined;
  for (let at = text.indexOf(quote, start + 1); at > 0; at = text.indexOf(quote, at + 1)) {
    if (matchAt(NOTHING_BUT_COMMENT, text, at + 1)) end = at + 1;
    if (text[at - 1] !== "\\") break;
  }
  return end;
}

function unquote(written: string): string {
  const isQuoted = written.length > 1 && QUOTES.includes(written[0]!) && written.at(-1) === written[0];
  const value = isQuoted ? written.slice(1, -1) : written;
  return written[0] === '"' ? value.replaceAll("\\n", "\n").replaceAll("\\r", "\r") : value;
}

/** Why a line may not be read as it was meant. */
export type LineFault = "skipped-line" | "comment-in-value" | "unclosed-quote";

export interface EnvVariable {
  readonly value: string;
  readonly line: number;
  /** The value is in single quotes, where `$` is only a character. */
  readonly isLiteral: boolean;
}

/** A comment has a space before its `#`. In `COLOR= #f00`, with no value before it, it needs a space after it too. */
function faultOfUnquoted(text: string, start: number, end: number): LineFault | undefined {
  const isCut =
    text[end] === "#" && (/\S/.test(text[end - 1]!) || (end === start && /[^\s#]/.test(text[end + 1]!)));
  if (isCut) return "comment-in-value";
  const written = text.slice(start, end).trimEnd();
  return QUOTES.includes(text[start]!) && !written.includes(text[start]!, 1) ? "unclosed-quote" : undefined;
}

/** The variables of a `.env` file. A line that sets none is skipped. */
export function parseEnvFile(
  source: string,
  onFault: (fault: LineFault, line: number) => void,
): Map<string, EnvVariable> {
  const text = `${source.replace(/\r\n?/g, "\n")}\n`;
  const variables = new Map<string, EnvVariable>();
  for (let at = 0, line = 1; at < text.length; at = text.indexOf("\n", at) + 1, line++) {
    const [lead, name] = matchAt(NAME, text, at) ?? [];
    if (!lead || !name) {
      if (!matchAt(NOTHING_BUT_COMMENT, text, at)) onFault("skipped-line", line);
      continue;
    }
    const start = at + lead.length;
    const closed = quotedEnd(text, start);
    at = closed ?? start + matchAt(/[^#\n]*/y, text, start)![0].length;
    const fault = closed === undefined && faultOfUnquoted(text, start, at);
    if (fault) onFault(fault, line);
    const written = text.slice(start, at).trimEnd();
    variables.set(name, { value: unquote(written), line, isLiteral: /^'.*'$/s.test(written) });
    line += written.split("\n").length - 1;
  }
  return variables;
}
