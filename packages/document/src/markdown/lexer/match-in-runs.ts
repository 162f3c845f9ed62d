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
