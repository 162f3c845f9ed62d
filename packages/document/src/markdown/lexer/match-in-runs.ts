/** An alternative that is one character of a set: the `[^"\\]` in `(?:\\.|[^"\\])*`. */
const ONE_CHARACTER = /(?<=\(\?:|\|)(?:\[\^(?:\\.|[^\]\\])*\]|\.)(?=[|)])/g;

const rewritten = /* @__PURE__ */ new WeakMap<RegExp, RegExp>();

/**
 * Rewrites a rule of marked so that its groups repeat once for each run of plain characters, not once for each
 * character. WebKit reports no match when a group repeats some 100,000 times, as in the URL of a pasted image.
 * A run is taken whole, so this suits a rule in which what follows such a group is not in the group's set.
 */
export function matchInRuns(rule: RegExp): RegExp {
  if (!rewritten.has(rule))
    rewritten.set(rule, new RegExp(rule.source.replace(ONE_CHARACTER, "$&+(?!$&)"), rule.flags));
  return rewritten.get(rule)!;
}

/** Even in runs, a group repeats for each line and each escape. WebKit was seen to read this many in one block. */
const SAFE_REPEATS = 70_000;

/** Whether this engine reports no match, in place of an error, when a group repeats very often. */
function givesUpSilently(): boolean {
  try {
    return !/^(?:[^\\]|\\.)*$/.test("a".repeat(2e6));
  } catch {
    return false;
  }
}

/** Whether a block of this text could be too long for this engine's patterns, and so be misread. */
export function mayBeMisread(text: string): boolean {
  if (text.length <= SAFE_REPEATS) return false;
  let count = 0;
  for (const mark of "\n\\")
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count > SAFE_REPEATS && givesUpSilently();
}
