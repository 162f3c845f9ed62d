import { hideNamedInText } from "./named-in-text.js";
import { type IsSecret, textRules } from "./redaction.js";

/** An entry of the option `redact`. A RegExp is reduced to its source and flags, which survive JSON. */
export type SecretKey = string | { readonly source: string; readonly flags: string };

/** A step of a path: a key after a dot, or in brackets, with or without quotes. */
const STEP = /\[(["'])(.*?)\1\]|[^.[\]]+/g;
/** Programs log the same few keys over and over, so the verdicts on this many are kept. */
const MAX_KNOWN_KEYS = 1000;

/** What all case styles of a key have in common. */
const bare = (key: string) => key.toLowerCase().replace(/[-_ ]/g, "");

/** A `*` stands for any key, or for any part of one. */
const patternOf = (step: string) =>
  new RegExp(
    `^${bare(step)
      .replace(/[$()+.?[\\\]^{|}]/g, "\\$&")
      .replaceAll("*", ".*")}$`,
    "s",
  );

/**
 * The test for the option `redact`. A lone key and a RegExp count at any depth, and a path counts from the record's
 * fields.
 */
export function secretTest(redact: readonly SecretKey[]): IsSecret | undefined {
  if (redact.length === 0) return undefined;
  textRules().hideNamed = hideNamedInText;
  const names = redact.filter((entry) => typeof entry === "string");
  // A key may have dots of its own.
  const keys = new Set(names.map(bare));
  const paths = names
    .filter((entry) => /[.[*]/.test(entry))
    .map((entry) => Array.from(entry.matchAll(STEP), ([step, , quoted]) => patternOf(quoted ?? step)));
  // With the flag `g` or `y`, a RegExp would go on from its last match.
  const patterns = redact.flatMap((entry) =>
    typeof entry === "string" ? [] : new RegExp(entry.source, entry.flags.replace(/[gy]/g, "")),
  );

  /** `true` for a key that is secret anywhere, or else the paths that end in the key. */
  function judge(key: string): true | RegExp[][] {
    const name = bare(key);
    const ending = paths.filter((steps) => steps.at(-1)?.test(name));
    const isAlways =
      keys.has(name) ||
      patterns.some((pattern) => pattern.test(key)) ||
      ending.some((steps) => steps.length === 1);
    return isAlways || ending;
  }

  const verdicts = new Map<string, ReturnType<typeof judge>>();
  return (key, parents = []) => {
    let verdict = verdicts.get(key);
    if (!verdict) {
      verdict = judge(key);
      if (verdicts.size < MAX_KNOWN_KEYS && key.length < 64) verdicts.set(key, verdict);
    }
    if (verdict === true || verdict.length === 0) return verdict === true;
    return verdict.some(
      (steps) =>
        steps.length === parents.length + 1 && parents.every((parent, at) => steps[at]!.test(bare(parent))),
    );
  };
}
