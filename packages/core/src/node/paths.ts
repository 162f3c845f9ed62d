import { isAbsolute, relative, sep } from "node:path";

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Whether a path, as typed, ends in a slash. */
export const namesFolder = (path: string) => path.endsWith("/") || path.endsWith(sep);
