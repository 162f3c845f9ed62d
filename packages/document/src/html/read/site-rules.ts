// What particular sites and programs mean by their markup, for both readers. The rules that only Markdown needs are in
// html-to-markdown/site-rules.ts.
import type { ClassRules } from "./class-rules.js";
import { ConfluenceFilter, withCdataAsText } from "./confluence.js";
import { GoogleListFilter } from "./google-lists.js";
import type { Part } from "./html-visitor.js";
import { withSegmentsInPlace } from "./react-stream.js";
import type { TokenHandler } from "./tokenize-html.js";
import { WordListFilter } from "./word-lists.js";

export interface SiteRule {
  readonly part?: Part;
  /** Declarations that override the element's own. */
  readonly style?: string;
}

export const RULES_BY_CLASS: ClassRules<SiteRule> = {
  // Notion
  "checkbox-on": { part: "checked-box", style: "display:inline", classes: /(?:^|\s)checkbox\s/ },
  "checkbox-off": { part: "unchecked-box", style: "display:inline", classes: /(?:^|\s)checkbox\s/ },
  "to-do-children-checked": { style: "text-decoration:none" },
  // Material for MkDocs
  "tabbed-labels": { part: "tab-list" },
  "tabbed-block": { part: "tab-panel" },
  // VitePress
  tabs: { part: "tab-list", parentClasses: /vp-code-group/ },
  blocks: { part: "tab-panels", parentClasses: /vp-code-group/ },
  // Bootstrap
  "tab-pane": { part: "tab-panel" },
};

/** WAI-ARIA 1.2, section 5.4. */
export const RULES_BY_ROLE: ReadonlyMap<string, SiteRule> = /* @__PURE__ */ new Map([
  ["tablist", { part: "tab-list" }],
  ["tab", { part: "tab" }],
  ["tabpanel", { part: "tab-panel" }],
]);

/** Hidden elements that a reader of the page does get to see. With `style`, only that way of hiding is undone. */
export const REVEALED: readonly {
  readonly attribute: string;
  readonly value: RegExp;
  readonly style?: string;
}[] = [
  // The browser opens it for a search or a link.
  { attribute: "hidden", value: /^until-found$/i },
  // React streams content in it.
  { attribute: "id", value: /^[\w-]*S:[\da-f]+$/ },
  // Webflow fades it in.
  { attribute: "data-w-id", value: /./, style: "opacity:1" },
];

/** Markup that is rewritten as ordinary HTML, in pages that match `mark`. */
export interface Dialect {
  readonly mark: RegExp;
  /** It only matters to a writer that marks the items of lists. */
  readonly isForLists?: boolean;
  readonly needsAllAttributes?: boolean;
  rewrite?(html: string): string;
  readonly Filter?: new (next: TokenHandler) => TokenHandler;
}

export const DIALECTS: readonly Dialect[] = [
  { mark: /mso-list/, isForLists: true, Filter: WordListFilter },
  { mark: /lst-kix_/, isForLists: true, Filter: GoogleListFilter },
  // Many pages have CDATA in their scripts alone.
  { mark: /<ac:|<!\[CDATA\[(?<=<(?:pre|code)\b[^<>]*>\s*<!\[CDATA\[)/i, rewrite: withCdataAsText },
  { mark: /<\/ac:/, needsAllAttributes: true, Filter: ConfluenceFilter },
  { mark: /\$\?-->/, rewrite: withSegmentsInPlace },
];
