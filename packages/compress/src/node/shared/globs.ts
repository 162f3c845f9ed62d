import { invalidOption, quote } from "@sundry/core/internal";
import type { Task } from "../../task/task.js";

/** Globs as in `.gitignore`: one with no slash matches at any depth, and a folder's match takes in all that it holds. */
export interface GlobOptions {
  /** Takes only the entries that match one of these. Default: all. */
  readonly include?: string | readonly string[] | undefined;
  /** Leaves out the entries that match one of these. */
  readonly exclude?: string | readonly string[] | undefined;
}

export interface Globs {
  /** A name ends in a slash for a folder. */
  isExcluded(name: string): boolean;
  isIncluded(name: string): boolean;
  /** Warns of each glob in `include` that has matched nothing. */
  finish(): void;
}

interface Rule {
  readonly glob: string;
  readonly isNegated: boolean;
  matches(path: string): boolean;
  isUsed: boolean;
}

async function compile(option: keyof GlobOptions, given: GlobOptions["include"]): Promise<Rule[]> {
  const globs = [given ?? []].flat();
  if (globs.length === 0) return [];
  if (globs.some((glob) => typeof glob !== "string" || /^!?\/*$/.test(glob)))
    throw invalidOption(option, given, "a glob or a list of globs");
  const { default: picomatch } = await import("picomatch");
  return globs.map((glob) => {
    const isNegated = /^!(?!\()/.test(glob);
    const pattern = glob.slice(Number(isNegated)).replace(/\/+$/, "");
    const rooted = pattern.replace(/^\.?\//, "");
    const options = { dot: true, windows: false, nonegate: true };
    const test = picomatch(rooted, options);
    // A name such as `[id].js` or `a (1).txt` is also meant as it is.
    const fits = (path: string) => path === rooted || test(path);
    const matches = (name: string) => {
      const path = name.replace(/\/$/, "");
      if (glob.endsWith("/") && path === name) return false;
      return fits(pattern.includes("/") ? path : path.slice(path.lastIndexOf("/") + 1));
    };
    return { glob, isNegated, matches, isUsed: isNegated };
  });
}

/** The name's folders from the top, each with its slash, and then the name itself. */
function stepsOf(name: string): string[] {
  const path = name.replace(/^(?:\.?\/)+/, "");
  return Array.from(path.matchAll(/[^/]+\/?/g), ({ 0: part, index }) => path.slice(0, index + part.length));
}

/** The last rule that matches decides, and `!` turns it round. Gives `undefined` when none matches. */
function verdict(rules: readonly Rule[], path: string): boolean | undefined {
  const matching = rules.filter((rule) => rule.matches(path));
  for (const rule of matching) rule.isUsed = true;
  return matching.length > 0 ? !matching.at(-1)!.isNegated : undefined;
}

export async function resolveGlobs(task: Task<GlobOptions & Task["options"]>): Promise<Globs> {
  const include = await compile("include", task.options.include);
  const exclude = await compile("exclude", task.options.exclude);
  const byDefault = include.every(({ isNegated }) => isNegated);
  return {
    isExcluded: (name) => exclude.length > 0 && stepsOf(name).some((path) => verdict(exclude, path)),
    isIncluded: (name) =>
      include.length === 0 ||
      stepsOf(name).reduce((outer, path) => verdict(include, path) ?? outer, byDefault),
    finish() {
      for (const { glob, isUsed } of include)
        if (!isUsed) task.warn(`Nothing matches ${quote(glob)} in include.`);
    },
  };
}
