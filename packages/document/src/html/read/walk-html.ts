import type { DecodeTextOptions } from "@sundry/core";
import { type OptionNames, textOptionNames } from "@sundry/core/internal";
import type { Warnings } from "../../conversion/warnings.js";
import { FormulaFilter } from "./formulas.js";
import type { HtmlVisitor } from "./html-visitor.js";
import { compileSelector, type HtmlSelector } from "./selector.js";
import { type TokenHandler, tokenizeHtml } from "./tokenize-html.js";
import { TreeWalker } from "./tree-walker.js";
import { WordListFilter } from "./word-lists.js";

/** Options of both readers of HTML. */
export interface ReadHtmlOptions extends DecodeTextOptions {
  /** Converts only the elements that match. Default: the whole page. */
  readonly select?: HtmlSelector | undefined;
  /** Leaves out the elements that match. */
  readonly remove?: HtmlSelector | undefined;
}

export const readHtmlOptionNames = (): OptionNames<ReadHtmlOptions> => ({
  ...textOptionNames(),
  select: "baseElements",
  remove: "ignore",
});

/** Goes through what shows of an HTML document. */
export function walkHtml(
  html: string,
  visitor: HtmlVisitor,
  options: ReadHtmlOptions,
  warnings: Warnings,
): void {
  const [test, remove] = (["select", "remove"] as const).map((option) =>
    options[option] === undefined ? undefined : compileSelector(option, options[option]),
  );
  let hasMatch = false;
  const select: typeof test =
    test &&
    ((name, attributes) => {
      const matches = test(name, attributes);
      hasMatch ||= matches;
      return matches;
    });
  let handler: TokenHandler = new TreeWalker(visitor, { select, remove });
  if (visitor.marksLists && html.includes("mso-list")) handler = new WordListFilter(handler);
  tokenizeHtml(html, new FormulaFilter(handler, html), Boolean(select ?? remove ?? visitor.claims));
  if (select && !hasMatch)
    warnings.add({
      reason: "nothing-matches",
      message: "Nothing in the page matches select.",
      problem: "Nothing in the page matches.",
      option: "select",
    });
}
