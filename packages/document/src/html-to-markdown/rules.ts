import { isSundryError, SundryError } from "@sundry/core";
import { invalidOption, isError, limitExceeded } from "@sundry/core/internal";
import { Warnings } from "../conversion/warnings.js";
import type { Format } from "../html/read/active-formats.js";
import type { HtmlVisitor, ShownElement } from "../html/read/html-visitor.js";
import { compileSelector, type ElementTest, type HtmlSelector } from "../html/read/selector.js";
import type { Attributes } from "../html/read/tokenize-html.js";
import * as is from "../markup/element-traits.js";
import { MarkdownWriter, type WriterSettings } from "./markdown-writer.js";

export interface HtmlElement {
  /** Its tag, in lower case. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

export interface HtmlRule {
  readonly match: HtmlSelector | ((element: HtmlElement) => boolean);
  /**
   * Gives the Markdown for an element, which is written as it is, or `undefined` for the usual. `content` is the Markdown
   * of what it holds, and `text` that as plain text.
   */
  replace(content: string, element: HtmlElement & { readonly text: string }): string | undefined;
}

/** A call to a writer. `outer` are the formats that the writer is to know nothing of. */
type Step = (writer: MarkdownWriter, outer: readonly Format[]) => void;

interface Capture {
  readonly element: ShownElement;
  readonly formats: readonly Format[];
  readonly steps: Step[];
  text: string;
}

const without = (formats: readonly Format[], outer: readonly Format[]) =>
  outer.length > 0 ? formats.filter((format) => !outer.includes(format)) : formats;

function guarded<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (cause) {
    if (isSundryError(cause)) throw cause;
    throw new SundryError(
      "INVALID_OPTION",
      `One of the rules failed${isError(cause) ? `: ${cause.message}` : "."}`,
      { reason: "callback-failed", option: "rules", cause },
    );
  }
}

/** Holds back what is in an element that a rule matches, until the rule has said what becomes of it. */
export class RuleApplier implements HtmlVisitor {
  readonly marksLists = true;
  readonly marksEmphasis = true;
  readonly #writer: MarkdownWriter;
  readonly #settings: WriterSettings;
  readonly #rules: readonly { test: ElementTest; rule: HtmlRule }[];
  readonly #captures: Capture[] = [];

  constructor(rules: readonly HtmlRule[], writer: MarkdownWriter, settings: WriterSettings) {
    if (!Array.isArray(rules) || rules.some((rule) => typeof rule?.replace !== "function"))
      throw invalidOption("rules", rules, "a list of { match, replace }");
    this.#writer = writer;
    this.#settings = settings;
    this.#rules = rules.map((rule: HtmlRule) => {
      const { match } = rule;
      if (typeof match !== "function") return { rule, test: compileSelector("rules", match) };
      return {
        rule,
        test: (name, attributes) => guarded(() => match({ name, attributes: { ...attributes } })),
      };
    });
  }

  /** A row or section of a table has no Markdown of its own. */
  readonly claims: ElementTest = (name, attributes, parent) =>
    !/^t(?:r|head|body|foot)$/.test(name) && this.#rules.some(({ test }) => test(name, attributes, parent));

  #add(step: Step): void {
    if (!this.#captures.at(-1)?.steps.push(step)) step(this.#writer, []);
  }

  #contentOf({ element, formats, steps, text }: Capture): string {
    if (element.traits & is.PREFORMATTED) return text;
    const writer = new MarkdownWriter({ ...this.#settings, warnings: new Warnings({}) });
    // Items and rows mean nothing without what holds them.
    const isWhole = /^(?:[ou]l|table)$/.test(element.name);
    if (isWhole) writer.open(element, []);
    for (const step of steps) step(writer, formats);
    if (isWhole) writer.close(element);
    return writer.finish();
  }

  #apply(capture: Capture): void {
    const { element, formats, steps, text } = capture;
    const { claimedAs: name = "", attributes, traits } = element;
    const content = this.#contentOf(capture);
    let result: unknown;
    for (const { test, rule } of this.#rules)
      if (test(name, attributes, element.parent))
        result ??= guarded(() => rule.replace(content, { name, attributes: { ...attributes }, text }));
    if (result !== undefined && typeof result !== "string")
      throw invalidOption("rules", result, "rules whose replace gives a string or undefined");
    const outer = this.#captures.at(-1);
    if (outer) outer.text += text;
    // A cell and an item stay what they are, with the rule's text in them.
    const stays = result === undefined || traits & is.CELL || (name === "li" && result !== "");
    if (stays) this.#add((writer, hidden) => writer.open(element, without(formats, hidden)));
    if (result === undefined) for (const step of steps) this.#add(step);
    else {
      const around = formats.filter((format) => format.attributes !== attributes);
      const isBlock = (traits & (is.BLOCK | is.PREFORMATTED)) > 0 || result.includes("\n\n");
      const markdown = isBlock ? result.replace(/^\n+/, "").trimEnd() : result;
      this.#add((writer, hidden) => {
        if (/^\s/.test(text)) writer.text(" ", [], false);
        if (markdown !== "") writer.markdown(markdown, isBlock, without(around, hidden));
        if (/\s/.test(text.slice(-1))) writer.text(" ", [], false);
      });
    }
    if (stays && !(traits & (is.VOID | is.FORMATTING))) this.#add((writer) => writer.close(element));
  }

  open(element: ShownElement, formats: readonly Format[]): void {
    const capture = { element, formats, steps: [], text: "" };
    const { maxDepth } = this.#settings;
    if (!element.claimedAs) this.#add((writer, outer) => writer.open(element, without(formats, outer)));
    else if (element.traits & is.VOID) this.#apply(capture);
    // Each level writes all that is within it again.
    else if (this.#captures.push(capture) > maxDepth)
      throw limitExceeded("The elements that rules match are nested too deeply", "maxDepth", maxDepth);
  }

  close(element: ShownElement): void {
    if (element.claimedAs) this.#apply(this.#captures.pop()!);
    else this.#add((writer) => writer.close(element));
  }

  text(text: string, formats: readonly Format[], keepsSpaces: boolean): void {
    const capture = this.#captures.at(-1);
    if (capture) capture.text += text;
    this.#add((writer, outer) => writer.text(text, without(formats, outer), keepsSpaces));
  }

  separateCells(): void {
    this.#add((writer) => writer.separateCells());
  }

  fallbackImage(attributes: Attributes, formats: readonly Format[]): void {
    this.#add((writer, outer) => writer.fallbackImage(attributes, without(formats, outer)));
  }
}
