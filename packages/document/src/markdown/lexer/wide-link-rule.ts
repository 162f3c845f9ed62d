const LABEL_SYNTAX = /\\.|`+|[[\]]/gs;
/** marked's rules follow brackets this deep, counting the link's own. */
const MARKED_DEPTH = 3;
/** Stopping here keeps a text of many `[` linear. */
const MAX_DEPTH = 16;
/** How much of what follows the text is copied to look for the link's target. */
const MAX_TARGET_LENGTH = 4096;

/** Finds the end of link text that marked cannot follow: deep brackets, or backticks other than a plain pair. */
function findOddLabelEnd(text: string, start: number, codeSpan: RegExp): number | undefined {
  let depth = 1;
  let isOdd = false;
  LABEL_SYNTAX.lastIndex = start;
  while (depth <= MAX_DEPTH) {
    const match = LABEL_SYNTAX.exec(text);
    if (!match) break;
    if (match[0] === "]" && --depth === 0) return isOdd ? match.index : undefined;
    if (match[0] === "[" && ++depth > MARKED_DEPTH) isOdd = true;
    if (!match[0].startsWith("`")) continue;
    const code = codeSpan.exec(text.slice(match.index));
    if (code) LABEL_SYNTAX.lastIndex = match.index + code[0].length;
    if (!code || match[0] !== "`") isOdd = true;
  }
  return undefined;
}

/**
 * Widens marked's rule for an inline or reference link to link text such as `f([a[, b[, c]]])`, which is common
 * in API documentation. The rule's first group is the text.
 */
export function wideLinkRule(rule: RegExp, codeSpan: RegExp): RegExp {
  function exec(text: string): RegExpExecArray | null {
    const plain = rule.exec(text);
    const start = text.startsWith("![") ? 2 : 1;
    if (plain || text[start - 1] !== "[") return plain;
    const end = findOddLabelEnd(text, start, codeSpan);
    if (end === undefined) return null;
    const label = text.slice(start, end);
    // Links do not nest, and marked takes exponential time to find that out.
    if (/\][([]/.test(label)) return null;
    const match = rule.exec(text.slice(0, start) + text.slice(end, end + MAX_TARGET_LENGTH));
    if (!match) return null;
    match[0] = text.slice(0, match[0].length + label.length);
    match[1] = label;
    return match;
  }
  return { exec, test: (text: string) => exec(text) !== null } as RegExp;
}
