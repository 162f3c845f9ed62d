import { Lexer, type Tokenizer } from "marked";
import type { Limits } from "../limits.js";
import type { MarkdownExtensionName } from "../options.js";

type Rules = Tokenizer["rules"];

const NEVER = /^(?!)/;
/** What one character costs, in scans, when it is only copied and when it is split into lines or rewritten. */
export const COPY_COST = 1 / 16;
const REWRITE_COST = 4;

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

/** Lays `changes` over shared rules, which costs less than a copy of them. */
function overlay<Group extends object>(group: Group, changes: Partial<Group>): Group {
  return Object.assign(Object.create(group), changes);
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
  let itemLength = 0;
  return {
    block: overlay(block, {
      // A quote is matched to its last possible line, and again whenever it ends sooner.
      blockquote: observed(block.blockquote, (_, match) => {
        if (match) limits.spend(match[0].length * REWRITE_COST, `deep quotes, or ${LAZY_LINES}`);
      }),
    }),
    inline: overlay(inline, {
      url: names.includes("autolink") ? inline.url : NEVER,
      delLDelim: names.includes("strikethrough") ? inline.delLDelim : NEVER,
      tag: observed(inline.tag, (text, match) => {
        if (!match && /^<[!?]/.test(text)) limits.spend(text.length, "HTML comments that never close");
      }),
      code: observed(inline.code, (text, match) => {
        if (!match) limits.spend(text.length, "code spans that never close");
      }),
      // This trims a bare URL, one character in each run.
      _backpedal: observed(inline._backpedal, (text) => limits.spend(text.length, "punctuation in a URL")),
    }),
    other: overlay(other, {
      listIsTask: names.includes("tasklist") ? other.listIsTask : NEVER,
      // marked asks for this rule once for each list item, and tries it on every line of the item.
      nextBulletRegex(indent) {
        itemLength = 0;
        return observed(other.nextBulletRegex(indent), (line) => {
          itemLength += line.length + 1;
        });
      },
      // This is tried on each lazy line, for which marked copies the item so far.
      listSetextUnderline: observed(other.listSetextUnderline, () =>
        limits.spend(itemLength * COPY_COST, LAZY_LINES),
      ),
      nestedBlockMarker: observed(other.nestedBlockMarker, (line) =>
        limits.spend(line.length, "nested lists"),
      ),
    }),
  };
}
