import { type Pair, type Table, tomlTree, type ValueNode } from "../../edit/toml/toml-tree.js";
import { type Entry, listPlace, type Place } from "./place.js";

/** A table's own header, or else the first dotted key or longer header that names it. */
const startOf = ({ prefix, section, pairs, sections }: Table): number =>
  (prefix ? pairs[0]?.old : (section?.header ?? sections[0]?.header))?.start ?? 0;

function valuePlace({ start, end, items, table }: ValueNode): Place {
  if (table) return tablePlace(table, start);
  return items ? listPlace(start, items.map(valuePlace)) : { start, end };
}

function entryOf(child: Table | Table[] | Pair): Entry {
  if ("text" in child) return { keyStart: child.old!.start, place: valuePlace(child.old!.value) };
  const place = Array.isArray(child)
    ? listPlace(
        startOf(child[0]!),
        child.map((table) => tablePlace(table)),
      )
    : tablePlace(child);
  return { keyStart: place.start, place };
}

const tablePlace = (table: Table, start = startOf(table)): Place => ({
  start,
  entries: new Map(Array.from(table.children, ([name, child]) => [name, entryOf(child)])),
});

export const tomlPlaces = (text: string): Place => tablePlace(tomlTree(text).root, 0);
