import type { Diagnostic } from "@sundry/core";
import { invalidOption } from "@sundry/core/internal";
import type { MarkedOptions } from "marked";
import { withAlerts } from "./extension/alerts.js";
import { Footnotes, mayDefineNote } from "./extension/footnotes.js";
import { applyExtensions } from "./extension/marked-extensions.js";
import { type MarkdownHeading, TableOfContents } from "./extension/table-of-contents.js";
import { BlockTokenizer } from "./lexer/block-tokenizer.js";
import { MarkdownLexer } from "./lexer/markdown-lexer.js";
import { mayBeMisread } from "./lexer/match-in-runs.js";
import { HtmlRenderer } from "./render/html-renderer.js";
import { MarkdownParser } from "./render/markdown-parser.js";
import { RawHtmlFilter } from "./render/raw-html-filter.js";
import type { Limits } from "./settings/limits.js";
import type { Settings } from "./settings/options.js";

export interface RenderedDocument {
  readonly html: string;
  readonly headings: readonly MarkdownHeading[];
  readonly warnings: readonly Diagnostic[];
}

/** Runs the stages of `Marked#parse`, with this package's lexer and parser. */
export function renderDocument(markdown: string, settings: Settings, limits: Limits): RenderedDocument {
  const { names, objects, highlight } = settings;
  // An extension may write more Markdown before it is read.
  const mayHold = (mark: string) => objects.length > 0 || markdown.includes(mark);
  const toc = names.includes("toc") ? new TableOfContents() : undefined;
  const mayHoldNotes = objects.length > 0 || mayDefineNote(markdown);
  const footnotes = names.includes("footnotes") && mayHoldNotes ? new Footnotes() : undefined;
  const tokenizer = new BlockTokenizer(
    limits,
    names.includes("tables"),
    names.includes("math") && mayHold("$$"),
  );
  const filter = new RawHtmlFilter(settings);

  const base: MarkedOptions = {
    gfm: true,
    breaks: names.includes("nl2br"),
    tokenizer,
    renderer: new HtmlRenderer(toc, highlight, names.includes("math")),
  };
  const extensions = footnotes ? [footnotes.extension(), ...objects] : objects;
  const marked = extensions.length > 0 ? applyExtensions(base, extensions) : undefined;
  const options = marked?.defaults ?? base;
  const { hooks, walkTokens } = options;
  if (hooks) Object.assign(hooks, { options, block: true });

  const lexed = new MarkdownLexer(options, settings, limits).lex(
    hooks ? hooks.preprocess(markdown) : markdown,
  );
  const tokens = hooks ? hooks.processAllTokens(lexed) : lexed;
  if (walkTokens) marked?.walkTokens(tokens, walkTokens);

  const parser = new MarkdownParser(options, filter, limits);
  const hasAlerts =
    names.includes("alerts") && mayHold("[!") && !objects.some(({ renderer }) => renderer?.blockquote);
  let html = filter.finish(parser.parse(hasAlerts ? withAlerts(tokens) : tokens));
  if (footnotes) html += filter.finish(footnotes.renderNotes(parser));
  if (toc)
    html = toc.fillPlaceholders(
      html,
      limits,
      objects.some(({ renderer }) => renderer?.heading),
    );
  if (hooks) html = hooks.postprocess(html);
  if (typeof html !== "string")
    throw invalidOption("extensions", html, "extensions whose postprocess gives a string");

  const warnings = filter.removals.warnings();
  if (tokenizer.droppedCells) {
    warnings.push({
      reason: "long-row",
      message: "Left out table cells beyond the header's last column. Write \\| for a bar within a cell.",
    });
  }
  if (mayBeMisread(markdown))
    warnings.push({
      reason: "too-large",
      message:
        "This JavaScript engine may misread one block that has over 70,000 lines or escapes. Split such a block.",
    });
  if (toc?.isUnfilled)
    warnings.push({
      reason: "toc-without-ids",
      message: "Left [TOC] as it is, since the extension that writes the headings gives them no id.",
    });
  if (footnotes?.leftSomeOut())
    warnings.push({
      reason: "unused-footnote",
      message: "Left out footnotes that nothing refers to, or that repeat a label.",
    });
  return { html, headings: toc?.headings ?? [], warnings };
}
