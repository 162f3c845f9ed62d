import { Lexer, type Tokenizer } from "marked";
import type { Limits } from "../settings/limits.js";
import type { MarkdownExtensionName } from "../settings/options.js";
import { matchInRuns } from "./match-in-runs.js";
import { paragraphBeforeMath } from "./math.js";
import { wideLinkRule } from "./wide-link-rule.js";

type Rules = Tokenizer["rules"];

const NEVER = /^(?!)/;
const BEFORE_LAZY_LINE = /(?:^|\n) {0,3}>[^\n]*(?=\n(?! {0,3}>|$))/g;
const QUOTE_MARKERS = /^(?: {0,3}>)*/;
/** What one character of a quote costs, in scans. marked splits it into lines and rewrites each. */
const REWRITE_COST = 4;
const BYTES_PER_ARRAY_ITEM = 8;

export const LAZY_LINES = "lines that continue a quote or list without its marker or indent";

/** Stands in for a rule of marked, and reports each use of it. */
function observed(rule: RegExp, report: (text: string, match: RegExpExecArray | null) => void): RegExp {
  const exec = (text: string) => {
    const match = rule.exec(text);
    report(text, match);
    return match;
  };
  return { exec, test: (text: string) => exec(text) !== null } as RegExp;
}

/** marked compiles one of these for each list. There is a rule for each of five markers. */
const itemRules = /* @__PURE__ */ new Map<string, RegExp>();

/** Lays `changes` over shared rules, which costs less than a copy of them. */
function overlay<Group extends object>(group: Group, changes: Partial<Group>): Group {
  return Object.assign(Object.create(group), changes);
}

function meterQuote(quote: string, limits: Limits): void {
  // Counting the first line's markers refuses a deep quote before each level has been read.
  limits.checkDepth(QUOTE_MARKERS.exec(quote)![0].replaceAll(" ", "").length);
  // A quote is matched to its last possible line, and again whenever it ends sooner.
  limits.spend(quote.length * REWRITE_COST, `deep quotes, or ${LAZY_LINES}`);
  // Lazy lines cut it into pieces, and marked copies the array of lines after each.
  const pieces = quote.match(BEFORE_LAZY_LINE)?.length;
  if (pieces) limits.copy(pieces * quote.split("\n").length * BYTES_PER_ARRAY_ITEM, LAZY_LINES);
}

/**
 * Gives marked's grammar for a choice of extensions, where marked itself has one switch for all of GFM. The
 * rules that marked can run over the same text many times spend from `limits`.
 */
export function meteredRules(
  { other }: Rules,
  names: readonly MarkdownExtensionName[],
  breaks: boolean,
  limits: Limits,
): Rules {
  const grammar = Lexer.rules;
  const block = names.includes("tables") ? grammar.block.gfm : grammar.block.normal;
  const inline = breaks ? grammar.inline.breaks : grammar.inline.gfm;
  const code = observed(inline.code, (text, match) => {
    if (!match) limits.spend(text.length, "code spans that never close");
  });
  let itemLength = 0;
  return {
    block: overlay(block, {
      paragraph: names.includes("math") ? paragraphBeforeMath(block.paragraph) : block.paragraph,
      def: matchInRuns(block.def),
      lheading: matchInRuns(block.lheading),
      lheadingAfterDef: matchInRuns(block.lheadingAfterDef),
      blockquote: observed(block.blockquote, (_, match) => match && meterQuote(match[0], limits)),
    }),
    inline: overlay(inline, {
      url: names.includes("autolink") ? inline.url : NEVER,
      delLDelim: names.includes("strikethrough") ? inline.delLDelim : NEVER,
      tag: observed(inline.tag, (text, match) => {
        if (!match && /^<[!?]/.test(text)) limits.spend(text.length, "HTML comments that never close");
      }),
      code,
      link: wideLinkRule(matchInRuns(inline.link), code),
      reflink: wideLinkRule(matchInRuns(inline.reflink), code),
      nolink: matchInRuns(inline.nolink),
      // This trims a bare URL, one character in each run.
      _backpedal: observed(inline._backpedal, (text) => limits.spend(text.length, "punctuation in a URL")),
    }),
    other: overlay(other, {
      listIsTask: names.includes("tasklist") ? other.listIsTask : NEVER,
      listItemRegex(marker) {
        if (!itemRules.has(marker)) itemRules.set(marker, other.listItemRegex(marker));
        return itemRules.get(marker)!;
      },
      // marked asks for this rule once for each list item, and tries it on every line of the item.
      nextBulletRegex(indent) {
        itemLength = 0;
        return observed(other.nextBulletRegex(indent), (line) => {
          itemLength += line.length + 1;
        });
      },
      // This is tried on each lazy line, for which marked copies the item so far.
      listSetextUnderline: observed(other.listSetextUnderline, () => limits.copy(itemLength, LAZY_LINES)),
      nestedBlockMarker: observed(other.nestedBlockMarker, (line) =>
        limits.spend(line.length, "nested lists"),
      ),
    }),
  };
}
