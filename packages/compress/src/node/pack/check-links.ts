import { dirname, join, resolve, sep } from "node:path";
import { advised, hasListener, quote } from "@sundry/core/internal";
import { isInside, partialPath } from "@sundry/core/internal/node";
import { entryError } from "../../archive/entry/new-entry.js";
import type { Task } from "../../task/task.js";
import { follow } from "../shared/follow-path.js";
import { CURED_BY_EXCLUDE } from "../shared/globs.js";
import type { FoundPath } from "./walk-paths.js";

/** With `followLinks`, the only links that remain are loops and those that lead nowhere. */
export function checkUnfollowedLinks(entries: readonly FoundPath[], task: Task): void {
  for (const { info, isLoop } of entries) {
    const { name, linkTarget } = info;
    if (linkTarget === undefined) continue;
    if (isLoop)
      throw entryError(name, `the link to ${quote(linkTarget)} makes a loop`, {
        reason: "link-loop",
        ...CURED_BY_EXCLUDE,
      });
    task.warn({
      reason: "broken-link",
      message: `Stored ${quote(name)} as a link, since its target ${quote(linkTarget)} does not exist.`,
      entry: name,
    });
  }
}

/** Warns of each link that, once unpacked, leads out of what was packed. `tops` are the names of the packed paths. */
export function warnOfExternalLinks(
  entries: readonly FoundPath[],
  tops: readonly string[],
  task: Task,
): void {
  if (!hasListener(task.options)) return;
  // The archive may be unpacked anywhere, so no link can know the name of that folder.
  const root = partialPath(resolve(sep));
  const links = new Map(
    entries.flatMap(({ info }) => (info.linkTarget ? [[join(root, info.name), info]] : [])),
  );
  const packed = new Set(tops.map((name) => join(root, name)));
  const isPacked = (path: string): boolean =>
    isInside(root, path) && (packed.has(path) || isPacked(dirname(path)));
  for (const [path, { name, linkTarget }] of links) {
    const end = follow(dirname(path), linkTarget!, (step) => links.get(step)?.linkTarget);
    if (end === undefined || isPacked(end)) continue;
    task.warn({
      reason: "external-link",
      ...advised(
        `The link ${quote(name)} points to ${quote(linkTarget!)}, outside what is packed.`,
        "Pass followLinks to pack what it points to.",
      ),
      option: "followLinks",
      entry: name,
    });
  }
}
