import { filePath, isSundryError } from "@sundry/core";
import { describeCause, readText } from "@sundry/core/internal";
import { joinedName, variableName } from "./names.js";
import type { Found, Source } from "./source.js";

/** Tells whether a key is an input's, or a field's, by its own name. */
export type IsTaken = (key: string, source: Source) => boolean;

/** The value in the file that a variable names, less its last line end. */
function readNamedFile(named: Found): Found {
  const found = { ...named, place: `the file that ${named.place} names`, isSecret: true };
  try {
    return { ...found, value: readText(filePath(String(named.value))).text.replace(/\r?\n$/, "") };
  } catch (error) {
    if (!isSundryError(error)) throw error;
    // The variable may hold the secret itself by mistake, so the path is not shown.
    const detail = error.code === "IO" ? `${describeCause(error.cause)}.` : (error.problem ?? error.message);
    return { ...found, problem: `It cannot be read: ${detail}` };
  }
}

/** What to look for in one source. */
export interface Query {
  readonly names: readonly string[];
  readonly isTaken: IsTaken;
  readonly counts: (found: Found) => boolean;
  readonly allowsEmpty: boolean;
}

/** What a source has under the first of the names, or in a file for it, or else under a joined spelling. */
export function lookUp(source: Source, { names, isTaken, counts, allowsEmpty }: Query): Found | undefined {
  const unlessTaken = (found: Found | undefined) =>
    found && !isTaken(found.key, source) ? found : undefined;
  const findDirect = (name: string, orEmpty: boolean) => {
    const any = source.find(name, orEmpty);
    return any?.isLoose || !names.includes(name) ? unlessTaken(any) : any;
  };
  const spellings = [...names, ...(source.variables.prefix ? names.map(joinedName) : [])];
  for (const name of spellings) {
    const direct = findDirect(name, false);
    const named = source.variables.fromFiles
      ? unlessTaken(source.find(`${variableName(name)}_FILE`))
      : undefined;
    if (direct && named)
      return { ...direct, isSecret: true, problem: `Set only one of ${direct.key} and ${named.key}.` };
    if (named) return readNamedFile(named);
    if (direct && counts(direct)) return direct;
  }
  // An empty variable does not hide an alias that has a value, nor a file.
  if (!allowsEmpty) return undefined;
  return spellings.map((name) => findDirect(name, true)).find((found) => found && counts(found));
}

/** The last resort, once no source has the names themselves: `GITHUB_TOKEN` for `gitHubToken`. */
export function lookUpRespelled(source: Source, query: Query): Found | undefined {
  const names = query.names.flatMap((name) => source.otherSpellings(name));
  const found = lookUp(source, { ...query, names });
  return found && !query.isTaken(found.key, source) ? found : undefined;
}
