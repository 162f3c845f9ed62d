import { type DecodeTextOptions, SundryError } from "@sundry/core";
import { invalidOption, type OptionNames, quote, tagOf, textOptionNames } from "@sundry/core/internal";
import type { MarkedExtension } from "marked";
import { adviceOnPythonName } from "./python-extensions.js";

/** The name of a built-in extension. */
export type MarkdownExtensionName =
  (typeof defaultMarkdownExtensions)[number] | (typeof EXTENSIONS_ON_REQUEST)[number];

/** A built-in extension by its name, or an extension object for marked. */
export type MarkdownExtension = MarkdownExtensionName | MarkedExtension;

/**
 * Colours a code block. `language` is the first word after the fence, or `""`. It returns HTML, in which it
 * must have escaped the code, or `undefined` to leave the block plain.
 */
export type Highlighter = (code: string, language: string) => string | undefined;

/**
 * Returns the URL to write in place of `url`, or `undefined` to keep it. `media` is a video, a sound or a frame. The URL comes
 * without HTML's escapes, and the result is checked and escaped like any other.
 */
export type UrlRewriter = (url: string, kind: "link" | "image" | "media") => string | undefined;

export interface MarkdownToHtmlOptions extends DecodeTextOptions {
  /** Takes the place of `defaultMarkdownExtensions`. `[]` is plain CommonMark. */
  readonly extensions?: readonly MarkdownExtension[] | undefined;
  /**
   * What becomes of HTML in the text. `"sanitize"`, the default, keeps what is harmless, and `"escape"` shows
   * it as text; both also remove unsafe URLs from Markdown links. `"keep"` is for text that you trust.
   */
  readonly rawHtml?: "sanitize" | "keep" | "escape" | undefined;
  /** Colours code blocks when `codehilite` is on. `@sundry/document/highlight` has a ready one. */
  readonly highlight?: Highlighter | undefined;
  /** Changes the URL of every link and image, in raw HTML too, as from `.md` to `.html`. */
  readonly rewriteUrl?: UrlRewriter | undefined;
  /** How deeply quotes and lists may nest, and how deeply emphasis and links may. The default is 100. */
  readonly maxDepth?: number | undefined;
  /** The most work to do, as a number of passes over the text. The default is 200. */
  readonly maxPasses?: number | undefined;
}

export const markdownOptionNames = (): OptionNames<MarkdownToHtmlOptions> => ({
  ...textOptionNames(),
  extensions: "gfm plugins",
  rawHtml: "html",
  highlight: "",
  rewriteUrl: "urlTransform transformLinkUri",
  maxDepth: "",
  maxPasses: "",
});

/**
 * The extensions that `markdownToHtml` uses when it is given none. Spread them to add one more.
 *
 * @example
 * ```ts
 * const extensions = [...defaultMarkdownExtensions, "nl2br"] as const;
 * markdownToHtml("~~a~~\nb", { extensions }).content; // => "<p><del>a</del><br>\nb</p>\n"
 * ```
 */
export const defaultMarkdownExtensions = /* @__PURE__ */ Object.freeze([
  "tables",
  "fenced_code",
  "codehilite",
  "toc",
  "strikethrough",
  "tasklist",
  "autolink",
  "front_matter",
  "footnotes",
  "alerts",
  "math",
] as const);

const EXTENSIONS_ON_REQUEST = ["cjk", "nl2br", "tagfilter"] as const;

const TAKEN_OVER_BY: Readonly<Record<string, RegExp>> = { math: /math|katex|latex/i, footnotes: /footnote/i };

/** The options of one call, checked and with their defaults. */
export interface Settings {
  readonly names: readonly MarkdownExtensionName[];
  readonly objects: readonly MarkedExtension[];
  readonly rawHtml: "sanitize" | "keep" | "escape";
  readonly highlight: Highlighter | undefined;
  readonly rewriteUrl: ((...given: Parameters<UrlRewriter>) => string) | undefined;
}

function unknownExtension(extension: unknown, known: readonly unknown[]): SundryError {
  const advice = typeof extension === "string" && adviceOnPythonName(extension, known);
  if (!advice)
    return invalidOption("extensions", extension, `a list of marked extensions and of ${known.join(", ")}`);
  const problem = `${quote(extension)} is an extension of Python-Markdown. ${advice}`;
  return new SundryError("INVALID_OPTION", `Option extensions is not valid. ${problem}`, {
    reason: "invalid-option",
    option: "extensions",
    problem,
  });
}

function resolveRewriter(rewrite: UrlRewriter | undefined): Settings["rewriteUrl"] {
  if (rewrite === undefined) return undefined;
  if (typeof rewrite !== "function") throw invalidOption("rewriteUrl", rewrite, "a function");
  return (url, kind) => {
    const result: unknown = rewrite(url, kind) ?? url;
    if (typeof result !== "string")
      throw invalidOption("rewriteUrl", result, "a function that returns a string");
    return result;
  };
}

function splitExtensions(extensions: readonly MarkdownExtension[]): Pick<Settings, "names" | "objects"> {
  if (!Array.isArray(extensions)) throw invalidOption("extensions", extensions, "an array");
  const known: readonly unknown[] = [...defaultMarkdownExtensions, ...EXTENSIONS_ON_REQUEST];
  const names: MarkdownExtensionName[] = [];
  const objects: MarkedExtension[] = [];
  for (const extension of extensions) {
    if (known.includes(extension)) names.push(extension);
    else if (tagOf(extension) === "Object") objects.push(extension);
    else throw unknownExtension(extension, known);
  }
  // An extension of marked's for the same syntax takes over all of it.
  const theirs = objects
    .flatMap(({ extensions: parts }) => (Array.isArray(parts) ? parts : []))
    .map((part) => part?.name);
  const isTakenOver = (name: string) => TAKEN_OVER_BY[name]?.test(theirs.join());
  return { names: names.filter((name) => !isTakenOver(name)), objects };
}

export function resolveSettings({
  extensions,
  rawHtml = "sanitize",
  highlight,
  rewriteUrl,
}: MarkdownToHtmlOptions): Settings {
  if (rawHtml !== "sanitize" && rawHtml !== "keep" && rawHtml !== "escape") {
    throw invalidOption("rawHtml", rawHtml, '"sanitize", "keep" or "escape"');
  }
  if (highlight !== undefined && typeof highlight !== "function") {
    throw invalidOption("highlight", highlight, "a function");
  }
  const { names, objects } =
    extensions === undefined
      ? { names: defaultMarkdownExtensions, objects: [] }
      : splitExtensions(extensions);
  return {
    names,
    objects,
    rawHtml,
    rewriteUrl: resolveRewriter(rewriteUrl),
    highlight: names.includes("codehilite") ? highlight : undefined,
  };
}
