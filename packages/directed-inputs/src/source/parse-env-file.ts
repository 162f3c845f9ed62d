// The format is dotenv's. That package needs `require` and so fails in an ES module bundle, and Node's own parser loses
// the variable after a line of spaces. A test compares this one with dotenv.
import { setOwn } from "@sundry/core/internal";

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

/** The variables of a `.env` file. A line that sets none is passed over. */
export function parseEnvFile(source: string): Record<string, string> {
  const text = `${source.replace(/\r\n?/g, "\n")}\n`;
  const values: Record<string, string> = {};
  for (let at = 0; at < text.length; at = text.indexOf("\n", at) + 1) {
    const [lead, name] = matchAt(NAME, text, at) ?? [];
    if (!lead || !name) continue;
    const start = at + lead.length;
    at = quotedEnd(text, start) ?? start + matchAt(/[^#\n]*/y, text, start)![0].length;
    setOwn(values, name, unquote(text.slice(start, at).trimEnd()));
  }
  return values;
}
