import { mkdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { quote } from "@sundry/core/internal";
import { partialPath } from "@sundry/core/internal/node";
import type { ArchiveEntry } from "../../archive/entry/types.js";
import { statOf } from "../shared/follow-path.js";
import { extractError } from "./extract-error.js";

/** What names have in common that some file system takes for one. */
const folded = (key: string) =>
  (/[^\0-\x7f]/.test(key) ? key.normalize("NFD").toUpperCase() : key)
    .toLowerCase()
    .replace(/[. ]+(?=\/|$)/g, "");

/** Asks the file system itself, in a hidden folder as near to their place as exists. */
function areOne(root: string, first: string, second: string): boolean {
  let near = dirname(join(root, first));
  while (near !== root && !statOf(near)?.isDirectory()) near = dirname(near);
  const trial = partialPath(near);
  try {
    mkdirSync(join(trial, first), { recursive: true });
    return statOf(join(trial, second)) !== undefined;
  } catch {
    // Nothing can be placed there either, which is reported in its turn.
    return false;
  } finally {
    rmSync(trial, { recursive: true, force: true });
  }
}

/** Refuses two entries, such as `README` and `readme`, of which this disk could hold only one. Two folders may merge. */
export function refuseClashes(
  root: string,
  entries: ReadonlyMap<string, { readonly info: ArchiveEntry }>,
): void {
  const seen = new Map<string, { key: string; isDir: boolean }[]>();
  function add(key: string, isDir: boolean, info: ArchiveEntry): boolean {
    const common = folded(key);
    const others = seen.get(common);
    if (others?.some((other) => other.key === key)) return false;
    const clash = others?.find((other) => !(isDir && other.isDir) && areOne(root, other.key, key));
    if (clash)
      throw extractError(
        info,
        `this file system takes ${quote(key)} and ${quote(clash.key)} for the same name`,
        {
          code: "IO",
          reason: "name-clash",
          option: "exclude",
          advice: "Leave one out with exclude, or pass rename.",
        },
      );
    // A few are enough to tell what the file system does.
    seen.set(common, [...(others ?? []).slice(0, 3), { key, isDir }]);
    return true;
  }
  for (const [key, { info }] of entries) {
    let isNew = add(key, info.isDir, info);
    for (let end = key.lastIndexOf("/"); isNew && end > 0; end = key.lastIndexOf("/", end - 1))
      isNew = add(key.slice(0, end), true, info);
  }
}
