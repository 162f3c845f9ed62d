// What particular sites and programs mean by their classes, where only Markdown can say it. The rules for both readers
// are in html/read/site-rules.ts.
import type { ClassRules } from "../html/read/class-rules.js";

export interface MarkdownRule {
  /** A `code-label` names the language of the code after it. */
  readonly part: "alert" | "alert-title" | "code-label" | "line-numbers";
}

const ALERT = { part: "alert" } as const;
const TITLE = { part: "alert-title" } as const;

export const MARKDOWN_RULES: ClassRules<MarkdownRule> = {
  // GitHub, and markdownToHtml
  "markdown-alert": ALERT,
  "markdown-alert-title": TITLE,
  // Sphinx and MkDocs
  admonition: ALERT,
  "admonition-title": TITLE,
  // Docusaurus
  "theme-admonition": ALERT,
  admonitionHeading: TITLE,
  "admonition-heading": TITLE,
  // VitePress and VuePress
  "custom-block": { part: "alert", classes: /\b(?:note|info|tip|important|warning|caution|danger)\b/ },
  "custom-block-title": TITLE,
  lang: { part: "code-label", parentClasses: /\blanguage-/ },
  "line-numbers-wrapper": { part: "line-numbers", parentClasses: /\blanguage-/ },
  // Starlight
  "starlight-aside": ALERT,
  "starlight-aside__title": TITLE,
  // MDN
  notecard: ALERT,
  "language-name": { part: "code-label", parentClasses: /\b(?:example-header|code-example)\b/ },
  // Confluence
  "confluence-information-macro": ALERT,
};

/** The classes of an element whose buttons belong to a code block, in VitePress and MDN. */
export const CODE_BAR = /\b(?:language-|example-header\b)/;

/** GitHub's kind of alert for the word that ends a class. An alert with none of these words is a note. */
export const ALERT_KINDS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["note", "Note"],
  ["info", "Note"],
  ["information", "Note"],
  ["tip", "Tip"],
  ["hint", "Tip"],
  ["success", "Tip"],
  ["important", "Important"],
  ["warning", "Warning"],
  ["attention", "Warning"],
  ["caution", "Caution"],
  ["danger", "Caution"],
  ["error", "Caution"],
  ["failure", "Caution"],
  ["bug", "Caution"],
]);

export interface FootnoteRule {
  /** `notes` holds a list of notes, or with no list is one note. A `label` is a note's number, or a list's title. */
  readonly part: "notes" | "label" | "backlink";
}

const NOTES = { part: "notes" } as const;
const BACKLINK = { part: "backlink" } as const;

/** By class or by role. */
export const FOOTNOTE_RULES: ClassRules<FootnoteRule> = {
  // DPUB-ARIA
  "doc-endnotes": NOTES,
  "doc-footnote": NOTES,
  "doc-backlink": BACKLINK,
  // markdownToHtml, markdown-it and Hugo
  footnotes: NOTES,
  "footnote-backref": BACKLINK,
  // GitHub and Docusaurus
  "data-footnote-backref": BACKLINK,
  "sr-only": { part: "label", parentClasses: /\bfootnotes\b/ },
  // Python-Markdown and Sphinx
  footnote: NOTES,
  label: { part: "label", parentClasses: /\bfootnote\b/ },
  backrefs: { part: "label" },
  // Pandoc
  "footnote-back": BACKLINK,
  // kramdown
  reversefootnote: BACKLINK,
};
