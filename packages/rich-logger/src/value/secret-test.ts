import type { IsSecret } from "./redaction.js";

/** A step of a path: a key after a dot, or in brackets, with or without quotes. */
const STEP = /\[(["'])(.*?)\1\]|[^.[\]]+/g;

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

/** The test for the option `redact`. A lone key counts at any depth, and a path counts from the record's fields. */
export function secretTest(redact: readonly string[]): IsSecret | undefined {
  if (redact.length === 0) return undefined;
  // A key may have dots of its own.
  const keys = new Set(redact.map(bare));
  const paths = redact
    .filter((entry) => /[.[*]/.test(entry))
    .map((entry) => Array.from(entry.matchAll(STEP), ([step, , quoted]) => patternOf(quoted ?? step)));
  return (key, parents = []) => {
    const name = bare(key);
    const leadsHere = (steps: readonly RegExp[]) =>
      steps.length === 1 ||
      (steps.length === parents.length + 1 && parents.every((parent, at) => steps[at]!.test(bare(parent))));
    return keys.has(name) || paths.some((steps) => steps.at(-1)?.test(name) && leadsHere(steps));
  };
}
