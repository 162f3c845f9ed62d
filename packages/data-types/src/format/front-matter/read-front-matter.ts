import { isSundryError } from "@sundry/core";
import { warn } from "@sundry/core/internal";
import { isPlainObject } from "../../value/is-plain-object.js";
import { syntaxError } from "../contract/syntax-error.js";
import { decodeToml } from "../toml/decode-toml.js";
import { decodeYaml } from "../yaml/decode-yaml.js";
import type { DecodeYamlOptions } from "../yaml/read-documents.js";

export type FrontMatterFormat = "yaml" | "toml";

/** A page that has front matter is `opening + block + closing + body`. */
export interface FencedBlock {
  readonly format: FrontMatterFormat;
  /** The first fence, without its line end. */
  readonly opening: string;
  /** From the line end of the first fence on, so that each line has the number that it has in the page. */
  readonly block: string;
  /** The second fence, with its line end. */
  readonly closing: string;
  readonly body: string;
}

const OPENING = /^(?:---|\+\+\+)[ \t]*(?=[\r\n])/;
const CLOSING = {
  yaml: /(?<=[\r\n])(?:---|\.\.\.)[ \t]*(?:\r\n?|\n|$)/,
  toml: /(?<=[\r\n])\+\+\+[ \t]*(?:\r\n?|\n|$)/,
};

/** The fence of gray-matter's `---js`, or the start of Hugo's JSON. */
const OTHER_LANGUAGE =
  /^(?:---[ \t]*(?:js|javascript|json|coffee|toml|ya?ml)[ \t]*[\r\n]|\{[ \t]*[\r\n]\s*"[^"\r\n]*"\s*:)/;

const SETTING = {
  yaml: /^[ \t]*["']?[\p{L}_$][\p{L}\d_.:-]*["']?:(?:\s|$)/u,
  toml: /^[ \t]*(?:["']?[\w.-]+["']?[ \t]*=|\[+[\w.-]+\]+\s*$)/,
};

const fault = (line: number, problem: string, code?: "UNSUPPORTED") =>
  syntaxError("the front matter", { line, column: 1 }, problem, { code });

/** Whether the first paragraph sets a key. That separates damaged front matter from prose under a thematic break. */
function startsWithSettings(text: string, format: FrontMatterFormat): boolean {
  const lines = text.split(/\r\n?|\n/).filter((line) => !/^\s*#/.test(line));
  const paragraph = lines
    .join("\n")
    .trimStart()
    .split(/\n[ \t]*\n/, 1)[0]!;
  return paragraph.split("\n").some((line) => SETTING[format].test(line));
}

/** Cuts a page at its fences, whatever is between them. */
export function splitAtFences(text: string): FencedBlock | undefined {
  const opening = OPENING.exec(text)?.[0];
  if (!opening) return undefined;
  const format = opening.startsWith("-") ? "yaml" : "toml";
  const found = CLOSING[format].exec(text);
  if (found) {
    const { 0: closing, index } = found;
    const block = text.slice(opening.length, index);
    return { format, opening, block, closing, body: text.slice(index + closing.length) };
  }
  if (!startsWithSettings(text.slice(opening.length), format)) return undefined;
  throw fault(1, `it never closes. End it with a line of ${opening.trim()}`);
}

/** Returns `undefined` for Markdown that only lies between two thematic breaks. */
function decodeBlock({ format, block }: FencedBlock, options: DecodeYamlOptions) {
  if (format === "toml") return decodeToml(block, options);
  try {
    const data = decodeYaml(block, options) ?? {};
    if (isPlainObject(data)) return data;
    if (startsWithSettings(block, format)) throw fault(2, "it is not a mapping of keys to values");
  } catch (error) {
    const isSyntax = isSundryError(error) && error.line !== undefined && error.code !== "LIMIT_EXCEEDED";
    if (!isSyntax || startsWithSettings(block, format)) throw error;
  }
  return undefined;
}

/** Finds and decodes the front matter of a text that has no byte order mark. `options` are checked. */
export function readFrontMatter(
  text: string,
  options: DecodeYamlOptions,
): (FencedBlock & { readonly data: Record<string, unknown> }) | undefined {
  if (OTHER_LANGUAGE.test(text))
    throw fault(1, "only YAML between lines of --- and TOML between lines of +++ are read", "UNSUPPORTED");
  const fenced = splitAtFences(text);
  const data = fenced && decodeBlock(fenced, options);
  if (data) return { ...fenced, data };
  const isBelowTop = /^\s/.test(text) && OPENING.test(text.trimStart());
  if (fenced || isBelowTop)
    warn(options, {
      reason: "not-front-matter",
      message: fenced
        ? "The text between the first two lines of --- has no keys, and was read as a part of the body."
        : "White space comes before the first fence, so the page was read as having no front matter.",
      line: 1,
      column: 1,
    });
  return undefined;
}
