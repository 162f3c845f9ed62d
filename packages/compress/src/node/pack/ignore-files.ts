import { readFileSync } from "node:fs";
import { join } from "node:path";
import { invalidOption, quote } from "@sundry/core/internal";
import type { Ignore } from "ignore";
import type { Task } from "../../task/task.js";
import { statOf } from "../shared/follow-path.js";
import { ignorePatterns } from "../shared/ignore-lines.js";

export interface IgnoreFiles {
  /** A name ends in a slash for a folder. */
  ignores(name: string): boolean;
  /** Whether `.git` is left out, as git leaves it out. */
  readonly skipsRepository: boolean;
}

/** Git matches bytes, so that `?` is not a whole `é`. */
const asBytes = (text: string) => Buffer.from(text).toString("latin1");

/** The folder that holds a name, with its slash. It is empty at the top. */
const folderOf = (name: string) => name.slice(0, name.lastIndexOf("/", name.length - 2) + 1);

/** Rewrites a pattern from a file in `folder`, so that it means the same from the top. */
function fromTop(pattern: string, folder: string): string {
  if (folder === "") return pattern;
  const sign = pattern.startsWith("!") ? "!" : "";
  const glob = pattern.slice(sign.length);
  const isAnchored = glob.slice(0, -1).includes("/");
  return `${sign}/${folder.replace(/[\\*?[]/g, "\\$&")}${isAnchored ? glob.replace(/^\//, "") : `**/${glob}`}`;
}

/** Reads the ignore files of each folder at or below `cwd` when a name in that folder is first asked about. */
export async function resolveIgnoreFiles(
  given: string | readonly string[] | undefined,
  cwd: string,
  task: Task,
): Promise<IgnoreFiles | undefined> {
  const fileNames = [given ?? []].flat();
  if (fileNames.length === 0) return undefined;
  if (fileNames.some((name) => typeof name !== "string" || /^\.{0,2}$|[/\\\0]/.test(name)))
    throw invalidOption("ignoreFiles", given, 'a list of file names without folders, such as [".gitignore"]');
  const { default: ignore } = await import("ignore");
  const newRules = () => ignore({ ignorecase: false, allowRelativePaths: true });
  const byFolder = new Map<string, Ignore>();

  function patternsIn(name: string): string[] {
    const path = join(cwd, name);
    const stats = statOf(path);
    if (stats?.isSymbolicLink())
      task.warn({
        reason: "ignored-path",
        message: `The rules in ${quote(name)} do not apply, since it is a link. Git does not read it either.`,
        entry: name,
      });
    if (!stats?.isFile()) return [];
    const text = readFileSync(path, "latin1").replace(/^\xef\xbb\xbf/, "");
    // The library would drop a second CR, which is part of the name in macOS's `Icon\r`.
    return ignorePatterns(text).map((pattern) => pattern.replace(/\\?\r$/, "[\r]"));
  }

  /** The rules of a folder come after those of the folders above it, and so win. */
  function rulesOf(folder: string): Ignore {
    let rules = byFolder.get(folder);
    if (rules) return rules;
    rules = folder === "" ? newRules() : rulesOf(folderOf(folder));
    const patterns = fileNames.flatMap((name) => patternsIn(folder + name));
    if (patterns.length > 0)
      rules = newRules()
        .add(rules)
        .add(patterns.map((pattern) => ({ pattern: fromTop(pattern, asBytes(folder)) })));
    byFolder.set(folder, rules);
    return rules;
  }

  return {
    ignores: (name) => rulesOf(folderOf(name)).ignores(asBytes(name)),
    skipsRepository: fileNames.includes(".gitignore"),
  };
}
