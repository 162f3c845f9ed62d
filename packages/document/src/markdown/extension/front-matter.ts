const OPENING = /^---[ \t]*\n/;
const CLOSING = /\n(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const BLANK_OR_COMMENT = /^[ \t]*(?:#|$)/;
const KEY = /^[ \t]*(?:"[^"]*" *|'[^']*' *|[\p{L}\p{N}_$./<][^\n]*?):(?:[ \t]|$)/u;
const LOWER_CASE_KEY = /^[ \t]*[a-z_][\w.-]*:/;
/** An indented line, an item of a sequence, or the end of a flow collection. */
const CONTINUATION = /^(?:[ \t\]}]|-(?: |$))/;

/** Tells a YAML mapping from Markdown that merely lies between two thematic breaks. */
function isMapping(text: string): boolean {
  const trimmed = text.trim();
  if (trimmed === "" || (trimmed.startsWith("{") && trimmed.endsWith("}"))) return true;
  const lines = text.split("\n");
  const [first, ...rest] = lines.filter((line) => !BLANK_OR_COMMENT.test(line));
  if (first === undefined || !KEY.test(first)) return false;
  // After a blank line or what may be a heading, `Note: read this` is far more often prose than data.
  if (first !== lines[0] && !LOWER_CASE_KEY.test(first)) return false;
  return rest.every((line) => CONTINUATION.test(line) || KEY.test(line));
}

/** Splits a leading block of YAML from text whose lines end in `\n`. */
export function splitFrontMatter(text: string): { body: string; frontMatter?: string } {
  const start = OPENING.exec(text)?.[0].length;
  if (start === undefined) return { body: text };
  const rest = text.slice(start - 1);
  const closing = CLOSING.exec(rest);
  const frontMatter = rest.slice(1, closing?.index);
  if (!closing || !isMapping(frontMatter)) return { body: text };
  return { body: rest.slice(closing.index + closing[0].length), frontMatter };
}
