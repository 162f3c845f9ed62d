import { posix } from "node:path";

/** @typedef {readonly [importer: string, imported: string]} Import Paths from a package's `src`, with `/`. */

/**
 * One circle for each import that leads back to a place that is still being visited.
 * @param {readonly Import[]} imports
 * @param {(tie: Import) => Import} placesOf
 * @returns {{ places: string[], imports: Import[] }[]}
 */
function circlesAmong(imports, placesOf) {
  /** @type {Map<string, Map<string, Import>>} */
  const graph = new Map();
  for (const tie of imports) {
    const [from, to] = placesOf(tie);
    if (from !== to) graph.set(from, (graph.get(from) ?? new Map()).set(to, tie));
  }
  /** @type {ReturnType<typeof circlesAmong>} */
  const circles = [];
  const visited = new Set();
  /**
   * @param {string[]} places The way here, which ends with the place to visit.
   * @param {Import[]} ties The import behind each step of that way.
   */
  function visit(places, ties) {
    const place = places.at(-1) ?? "";
    if (visited.has(place)) return;
    visited.add(place);
    for (const [next, tie] of graph.get(place) ?? []) {
      const start = places.indexOf(next);
      if (start < 0) visit([...places, next], [...ties, tie]);
      else circles.push({ places: [...places.slice(start), next], imports: [...ties.slice(start), tie] });
    }
  }
  for (const place of graph.keys()) visit([place], []);
  return circles;
}

/**
 * The two folders at which the paths of an import part. The files of a folder itself count as one more sibling of
 * its subfolders, written `folder/*`.
 * @param {Import} tie
 * @returns {Import}
 */
function siblingFolders([importer, imported]) {
  const foldersOf = (/** @type {string} */ path) => path.split("/").slice(0, -1);
  const [from, to] = [foldersOf(importer), foldersOf(imported)];
  let depth = 0;
  while (depth < from.length && from[depth] === to[depth]) depth++;
  const place = (/** @type {string[]} */ folders) =>
    posix.join(...folders.slice(0, depth + 1), folders.length > depth ? "./" : "*");
  return [place(from), place(to)];
}

/**
 * Describes the circles between sibling folders, and between files, among the imports within a package.
 * @param {readonly Import[]} imports
 */
export function findCircles(imports) {
  const betweenFolders = circlesAmong(imports, siblingFolders).map(
    (circle) =>
      `a circle of folders, ${circle.places.join(" → ")}, since ${circle.imports.map((tie) => tie.join(" imports ")).join(", and ")}`,
  );
  const betweenFiles = circlesAmong(imports, (tie) => tie).map(
    ({ places }) => `a circle of files, ${places.join(" → ")}`,
  );
  return [...betweenFolders, ...betweenFiles];
}
