const OPENING = /^(?:---|\+\+\+)[ \t]*\n/;
const TOML_SETTING =
  /^[ \t]*(?:(?:[\p{L}\d_-]+|"[^"]*"|'[^']*')[ \t]*(?:\.[^=]*)?=|\[\[?[^[\]]+\]\]?[ \t]*(?:#|$))/u;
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

/** `+++` means nothing in Markdown, so a block of comments alone counts too. */
function isToml(text: string): boolean {
  const first = text.split("\n").find((line) => !BLANK_OR_COMMENT.test(line));
  return first === undefined || TOML_SETTING.test(first);
}

const FORMATS = {
  yaml: { closing: /\n(?:---|\.\.\.)[ \t]*(?:\n|$)/, holdsData: isMapping },
  toml: { closing: /\n\+\+\+[ \t]*(?:\n|$)/, holdsData: isToml },
};

export interface FrontMatter {
  /** The text between the fences of a leading block of YAML or TOML, if `front_matter` is on and there is one. */
  readonly frontMatter?: string;
  /** `yaml` between lines of `---`, and `toml` between lines of `+++`. */
  readonly frontMatterFormat?: "yaml" | "toml";
}

/** Splits a leading block of YAML or TOML from text whose lines end in `\n`. Blank lines may come before it. */
export function splitFrontMatter(text: string): FrontMatter & { body: string } {
  const top = text.slice(text.lastIndexOf("\n", text.length - text.trimStart().length) + 1);
  const opening = OPENING.exec(top)?.[0];
  if (!opening) return { body: text };
  const frontMatterFormat = opening.startsWith("-") ? "yaml" : "toml";
  const { closing, holdsData } = FORMATS[frontMatterFormat];
  const rest = top.slice(opening.length - 1);
  const end = closing.exec(rest);
  const frontMatter = rest.slice(1, end?.index);
  if (!end || !holdsData(frontMatter)) return { body: text };
  return { body: rest.slice(end.index + end[0].length), frontMatter, frontMatterFormat };
}
