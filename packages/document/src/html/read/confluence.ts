// Confluence's storage format: XHTML with `ac:` elements for macros, `ri:` elements for resources, and code in CDATA.
import { escapeHtml } from "../../markup/escape-html.js";
import { TokenFilter } from "./token-filter.js";
import type { Attributes } from "./tokenize-html.js";

/** The first two choices pass over the places where `<![CDATA[` is not markup. */
const CDATA =
  /<(script|style|textarea|xmp)[\s>][\s\S]*?(?:<\/\1|$)|<!--[\s\S]*?(?:-->|$)|(<(?:pre|code)\b[^<>]*>\s*)?((?:<!\[CDATA\[[\s\S]*?(?:\]\]>|$))+)/gi;

/** To a browser, CDATA is a comment. Here it is text, in Confluence's pages and at the start of a `pre` or `code`. */
export function withCdataAsText(html: string): string {
  const isConfluence = html.includes("<ac:");
  return html.replace(CDATA, (whole, _, codeTag?: string, sections?: string) =>
    sections && (isConfluence || codeTag)
      ? (codeTag ?? "") + escapeHtml(sections.replace(/<!\[CDATA\[([\s\S]*?)(?:\]\]>|$)/gi, "$1"))
      : whole,
  );
}

const HTML_NAMES: Readonly<Record<string, string>> = {
  "ac:plain-text-body": "pre",
  "ac:rich-text-body": "div",
  "ac:layout-cell": "div",
  "ac:caption": "div",
  "ac:task-list": "ul",
  "ac:task": "li",
};

/** Elements whose text is a setting. */
const SETTING = /^ac:(?:parameter|task-(?:id|uuid|status))$/;
/** The parameters that a page shows: a macro's title, and the key of a Jira issue. */
const SHOWN_PARAMETER = /^(?:title|key)$/;
const CODE_MACRO = /^(?:code|noformat)$/;
const PANEL = /^(?:info|note|tip|warning)$/;

interface OpenElement {
  readonly name: string;
  readonly attributes: Attributes;
  /** The HTML element that was opened inside it. */
  readonly htmlName: string | undefined;
  /** For a setting its text, and for a link the text to show if it has no body. */
  text: string;
  language?: string;
}

/** Puts an HTML element inside each of Confluence's. Those stay, so that selectors and rules can match them. */
export class ConfluenceFilter extends TokenFilter {
  readonly #open: OpenElement[] = [];

  #addResource({ "ri:filename": file, "ri:value": url, "ri:content-title": page }: Attributes): void {
    const outer = this.#open.at(-1);
    if (outer?.name === "ac:image")
      this.next.startTag("img", { src: url ?? file, alt: outer.attributes["ac:alt"] }, false);
    else if (outer?.name === "ac:link") outer.text ||= page ?? file ?? url ?? "";
  }

  override startTag(name: string, attributes: Attributes, isSelfClosing: boolean): void {
    if (name.startsWith("ri:")) this.#addResource(attributes);
    this.next.startTag(name, attributes, isSelfClosing);
    if (name.startsWith("ac:")) {
      const outer = this.#open.at(-1);
      const macro = (name.endsWith("macro") && attributes["ac:name"]) || "";
      const htmlName = PANEL.test(macro) ? "div" : HTML_NAMES[name];
      if (PANEL.test(macro))
        this.next.startTag("div", { class: `confluence-information-macro ${macro}` }, false);
      else if (htmlName)
        this.next.startTag(htmlName, htmlName === "pre" ? { "data-lang": outer?.language } : {}, false);
      if (outer && name.endsWith("link-body")) outer.text = "";
      this.#open.push({ name, attributes, htmlName, text: "" });
    }
    if (isSelfClosing && name.includes(":")) this.endTag(name);
  }

  #finish({ name, attributes, htmlName, text }: OpenElement): void {
    const outer = this.#open.at(-1);
    const parameter = (name === "ac:parameter" && attributes["ac:name"]) || "";
    if (htmlName) this.next.endTag(htmlName);
    else if (name === "ac:link" || SHOWN_PARAMETER.test(parameter)) this.next.text(text);
    else if (outer && CODE_MACRO.test(outer.attributes["ac:name"] ?? "")) {
      if (parameter === "language" && text !== "none") outer.language = text.trim();
    } else if (name === "ac:parameter") {
      // Some macros hold their content in a parameter, so it is not dropped without a warning.
      this.next.startTag("span", { hidden: "" }, false);
      this.next.text(` ${text} `);
      this.next.endTag("span");
    } else if (name === "ac:task-status") {
      this.next.startTag(
        "span",
        { class: `checkbox checkbox-${text.trim() === "complete" ? "on" : "off"}` },
        false,
      );
      this.next.endTag("span");
    }
  }

  override endTag(name: string): void {
    if (name === this.#open.at(-1)?.name) this.#finish(this.#open.pop()!);
    this.next.endTag(name);
  }

  override text(text: string): void {
    const element = this.#open.at(-1);
    if (element && SETTING.test(element.name)) element.text += text;
    else this.next.text(text);
  }

  override finish(): void {
    // A setting that never ends has taken in the rest of the page.
    for (const { text } of this.#open) this.next.text(text);
    this.next.finish();
  }
}
