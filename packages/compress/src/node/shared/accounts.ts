import { readFileSync } from "node:fs";

/** The users or the groups of this system. */
interface Accounts {
  readonly names: ReadonlyMap<number, string>;
  readonly ids: ReadonlyMap<string, number>;
}

function readAccounts(path: string): Accounts {
  let text = "";
  try {
    text = readFileSync(path, "utf8");
  } catch {
    // Windows and some containers have no such file. Owners then go by their numbers.
  }
  // Reversed, so that the first line for a name or a number wins.
  const lines = [...text.matchAll(/^([^#:\n][^:\n]*):[^:\n]*:(\d+):/gm)].reverse();
  return {
    names: new Map(lines.map(([, name, id]) => [Number(id), name!])),
    ids: new Map(lines.map(([, name, id]) => [name!, Number(id)])),
  };
}

/** Node has no `getpwnam`, so the accounts of a directory service are not known. */
export const systemAccounts = () => ({
  users: readAccounts("/etc/passwd"),
  groups: readAccounts("/etc/group"),
});
