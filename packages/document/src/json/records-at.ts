import { advisedInBrackets, invalidOption, quote } from "@sundry/core/internal";
import type { Warnings } from "../conversion/warnings.js";
import { entriesOf } from "../csv/write/fields.js";

export interface PathOptions {
  /** The keys that lead to the records, as `"data.items"` or a list. `""` is the top. Default: the top. */
  readonly path?: string | readonly (string | number)[] | undefined;
}

/** How far down a list of records is looked for. */
const LEVELS = 4;

/** The path of the longest list of objects in an object, with its length. */
function findList(value: unknown, levels: number): { path: string[]; length: number } | undefined {
  if (Array.isArray(value)) return entriesOf(value[0]) && { path: [], length: value.length };
  const found = (levels > 0 ? (entriesOf(value) ?? []) : []).flatMap(([key, item]) => {
    const list = findList(item, levels - 1);
    return list ? { ...list, path: [key, ...list.path] } : [];
  });
  return found.sort((a, b) => b.length - a.length)[0];
}

/** The records in the top-level values of a text. */
export function recordsAt(values: readonly unknown[], { path }: PathOptions, warnings: Warnings): unknown[] {
  const list =
    path === undefined && values.length === 1 && !Array.isArray(values[0]) && findList(values[0], LEVELS);
  if (list)
    warnings.add({
      reason: "list-in-one-cell",
      ...advisedInBrackets(
        `The list at ${quote(list.path.join("."))} was written into one cell`,
        "pass it as path to get a row for each item",
      ),
      option: "path",
    });
  const keys = typeof path === "string" ? path.split(".").filter(Boolean) : (path ?? []);
  const refuse = () => invalidOption("path", path, "the keys that lead to an object or a list in the JSON");
  if (!Array.isArray(keys)) throw refuse();
  return values.flatMap((top) => {
    const found = keys.reduce(
      (value, key) =>
        new Map(Array.isArray(value) ? Object.entries(value) : entriesOf(value)).get(String(key)),
      top,
    );
    if (keys.length > 0 && Object(found) !== found) throw refuse();
    return found;
  });
}
