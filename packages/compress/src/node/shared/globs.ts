import { invalidOption, type OptionNames, quote } from "@sundry/core/internal";
import { globWithSlashes } from "@sundry/core/internal/node";
import type { Task } from "../../task/task.js";
import { ignorePatterns } from "./ignore-lines.js";

/** Globs as in `.gitignore`: one with no slash matches at any depth, and a folder's match takes in all that it holds. */
export interface GlobOptions {
  /** Takes only the entries that match one of these. Default: all. */
  readonly include?: string | readonly string[] | undefined;
  /** Leaves out the entries that match one of these. It may be the lines of a `.gitignore`, or its whole text. */
  readonly exclude?: string | readonly string[] | undefined;
}

export const globOptionNames = (): OptionNames<GlobOptions> => ({
  include: "pattern glob files",
  exclude: "ignore skip",
});

/** For the error about an entry that can only be left out. */
export const CURED_BY_EXCLUDE = { option: "exclude", advice: "Leave it out with exclude." };

export interface Globs {
  /** A name ends in a slash for a folder. */
  isExcluded(name: string): boolean;
  isIncluded(name: string): boolean;
  /** Whether `include` could match anything in this folder. */
  mayHold(folder: string): boolean;
  /** Warns of each glob in `include` that has matched nothing. */
  finish(): void;
}

interface Rule {
  readonly glob: string;
  readonly isNegated: boolean;
  /** The folders that every match starts with, each with its slash. */
  readonly base: string;
  matches(path: string): boolean;
  isUsed: boolean;
}

/** Brackets as in `(auth)` and `a (1).txt` are part of a name, which picomatch would read as a group. So are `|` and `"`. */
const withPlainBrackets = (glob: string) =>
  glob.replace(/\\.|[@!]\([^()]*\)|[?*+]\([^()]*\|[^()]*\)|[()|"]/g, (found) =>
    found.length > 1 ? found : `\\${found}`,
  );

function globsOf(option: keyof GlobOptions, given: GlobOptions["include"]): string[] {
  const globs = [given ?? []].flat();
  // An empty `include` takes everything, so a blank glob there must not be skipped.
  if (globs.some((glob) => typeof glob !== "string" || (option === "include" && /^!?\/*$/.test(glob))))
    throw invalidOption(option, given, "a glob or a list of globs");
  // One glob on its own, such as `#*#`, is no comment.
  const isLoneGlob = typeof given === "string" && /^#.*$/.test(given);
  return (option === "include" || isLoneGlob ? globs : globs.flatMap(ignorePatterns)).map(globWithSlashes);
}

async function compile(option: keyof GlobOptions, given: GlobOptions["include"]): Promise<Rule[]> {
  const globs = globsOf(option, given);
  if (globs.length === 0) return [];
  const { default: picomatch } = await import("picomatch");
  const negates = (glob: string) => /^!(?!\()/.test(glob);
  return globs.map((glob) => {
    const isNegated = negates(glob);
    const pattern = glob.slice(Number(isNegated)).replace(/\/+$/, "");
    const rooted = pattern.replace(/^\.?\//, "");
    const options = { dot: true, windows: false, nonegate: true, posix: true };
    const test = picomatch(withPlainBrackets(rooted), options);
    const below = picomatch(withPlainBrackets(rooted.replace(/\/\*\*$/, "/**/*")), options);
    // `logs/**` takes in the folder itself, unless `!` may bring back something in it.
    const forFolders = glob.endsWith("/") || globs.some(negates) ? below : test;
    const matches = (name: string) => {
      const path = name.replace(/\/$/, "");
      if (glob.endsWith("/") && path === name) return false;
      const part = pattern.includes("/") ? path : path.slice(path.lastIndexOf("/") + 1);
      // A name such as `[id].js` is also meant as it is.
      return part === rooted || (path === name ? below : forFolders)(part);
    };
    const base = pattern.includes("/") ? /^(?:[^/*?[{(\\]+\/)*/.exec(`${rooted}/`)![0] : "";
    return { glob, isNegated, base, matches, isUsed: isNegated };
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
    mayHold: (folder) =>
      byDefault ||
      include.some(
        ({ isNegated, base }) => !isNegated && (base.startsWith(folder) || folder.startsWith(base)),
      ),
    finish() {
      for (const { glob, isUsed } of include)
        if (!isUsed)
          task.warn({
            reason: "nothing-matches",
            message: `Nothing matches ${quote(glob)} in include.`,
            option: "include",
            entry: glob,
          });
    },
  };
}
