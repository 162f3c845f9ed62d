// What a Unix shell does for a command, and cmd.exe does not. npm runs its scripts in cmd.exe, so this lets one script
// serve both systems.
import { existsSync, readdirSync } from "node:fs";
import { join, parse, resolve } from "node:path";

/** The arguments that stood in single quotes. Their wildcards are not expanded. */
const quoted = new Set<string>();

/** Takes the single quotes off `'*.map'` and `--exclude='*.map'`, and joins the words of `'a b'` again. */
export function withoutQuotes(args: readonly string[]): string[] {
  const result: string[] = [];
  for (let at = 0; at < args.length; at++) {
    const [opening, flag = ""] = /^(--[\w-]+=)?'(?=.)/s.exec(args[at]!) ?? [];
    const end = opening ? args.findIndex((arg, index) => index >= at && arg.endsWith("'")) : -1;
    const text = args.slice(at, Math.max(at, end) + 1).join(" ");
    if (end < 0 || existsSync(text)) result.push(args[at]!);
    else {
      result.push(flag + text.slice(opening!.length, -1));
      quoted.add(result.at(-1)!);
      at = end;
    }
  }
  return result;
}

function namesIn(folder: string, pattern: string): string[] {
  const source = pattern
    .replace(/[$()+.[\]^{|}]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".");
  const matches = new RegExp(`^${pattern.startsWith(".") ? "" : "(?!\\.)"}${source}$`, "iu");
  try {
    return readdirSync(folder)
      .filter((name) => matches.test(name))
      .sort();
  } catch {
    // It is a file, or does not exist.
    return [];
  }
}

/** The paths that `*` and `?` match from `folder`. As in sh, they skip names that start with a dot, and a pattern with no match stays. */
export function expandWildcards(operand: string, folder = "."): string[] {
  const { root } = parse(operand);
  const rest = operand.slice(root.length);
  if (!/[*?]/.test(rest) || quoted.has(operand)) return [operand];
  let paths = [root];
  for (const part of rest.split(/[/\\]/))
    paths = paths.flatMap((path) =>
      (/[*?]/.test(part) ? namesIn(resolve(folder, path), part) : [part]).map((name) => join(path, name)),
    );
  // A file that is named `-` must not be taken for stdin.
  const found = paths
    .filter((path) => existsSync(resolve(folder, path)))
    .map((path) => (path === "-" ? ".\\-" : path));
  return found.length > 0 ? found : [operand];
}
