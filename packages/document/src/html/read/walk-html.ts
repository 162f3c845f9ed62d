import type { DecodeTextOptions } from "@sundry/core";
import { advised, invalidOption, type OptionNames, textOptionNames } from "@sundry/core/internal";
import type { Warnings } from "../../conversion/warnings.js";
import { FormulaFilter } from "./formulas.js";
import type { HtmlVisitor } from "./html-visitor.js";
import { compileSelector, type HtmlSelector } from "./selector.js";
import { DIALECTS } from "./site-rules.js";
import { type TokenHandler, tokenizeHtml } from "./tokenize-html.js";
import { TreeWalker } from "./tree-walker.js";

/** Options of both readers of HTML. */
export interface ReadHtmlOptions extends DecodeTextOptions {
  /** Converts only the elements that match. Default: the whole page. */
  readonly select?: HtmlSelector | undefined;
  /** Leaves out the elements that match. */
  readonly remove?: HtmlSelector | undefined;
  /** Whether to keep the text that the page hides. Default: it is dropped, with a warning that `"drop"` turns off. */
  readonly hidden?: "drop" | "keep" | undefined;
}

export const readHtmlOptionNames = (): OptionNames<ReadHtmlOptions> => ({
  ...textOptionNames(),
  select: "baseElements",
  remove: "ignore",
  hidden: "",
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
    ((name, attributes, parent) => {
      const matches = test(name, attributes, parent);
      hasMatch ||= matches;
      return matches;
    });
  const { hidden } = options;
  if (hidden !== undefined && hidden !== "drop" && hidden !== "keep")
    throw invalidOption("hidden", hidden, '"drop" or "keep"');
  let hasHiddenText = false;
  const onHidden = (text: string) => {
    hasHiddenText ||= /[\p{L}\p{N}]/u.test(text);
  };
  let handler: TokenHandler = new TreeWalker(visitor, {
    select,
    remove,
    keepsHidden: hidden === "keep",
    onHidden,
  });
  let source = html;
  let keepsAllAttributes = Boolean(select ?? remove ?? visitor.claims);
  for (const { mark, isForLists, needsAllAttributes, rewrite, Filter } of DIALECTS) {
    if ((isForLists && !visitor.marksLists) || !mark.test(source)) continue;
    if (rewrite) source = rewrite(source);
    if (Filter) handler = new Filter(handler);
    if (needsAllAttributes) keepsAllAttributes = true;
  }
  tokenizeHtml(source, new FormulaFilter(handler, source), keepsAllAttributes);
  if (hasHiddenText && !hidden)
    warnings.add({
      reason: "hidden-text",
      ...advised("Left out text that the page hides.", 'Pass { hidden: "keep" } to keep it.'),
      option: "hidden",
    });
  if (select && !hasMatch)
    warnings.add({
      reason: "nothing-matches",
      message: "Nothing in the page matches select.",
      problem: "Nothing in the page matches.",
      option: "select",
    });
}
