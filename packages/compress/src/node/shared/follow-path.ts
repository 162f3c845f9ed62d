import { lstatSync, readlinkSync, type Stats } from "node:fs";
import { isAbsolute, join, parse, sep } from "node:path";

/** As many links as Linux follows in one path. */
export const MAX_LINK_HOPS = 40;

export const split = (path: string) =>
  path.split(sep === "/" ? "/" : /[/\\]/).filter((part) => part !== "" && part !== ".");

export function statOf(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return undefined;
    throw error;
  }
}

export const diskLink = (path: string) => (statOf(path)?.isSymbolicLink() ? readlinkSync(path) : undefined);

/** Where `target` leads from `folder`, through the links that `linkAt` gives. A loop leads nowhere. */
export function follow(
  folder: string,
  target: string,
  linkAt: (path: string) => string | undefined,
): string | undefined {
  let current = folder;
  const parts: string[] = [];
  const enter = (path: string) => {
    const root = isAbsolute(path) || /^[a-z]:/i.test(path) ? parse(path).root : "";
    if (root) current = root;
    parts.push(...split(path.slice(root.length)).reverse());
  };
  enter(target);
  for (let hops = 0; parts.length > 0; ) {
    const next = join(current, parts.pop()!);
    const link = linkAt(next);
    if (link === undefined) current = next;
    else if (++hops > MAX_LINK_HOPS) return undefined;
    else enter(link);
  }
  return current;
}
