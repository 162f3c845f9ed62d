import { type Attribute, type Block, type Body, type Expression, hclTree } from "../../edit/hcl/hcl-tree.js";
import { type Entry, listPlace, type Place } from "./place.js";

const attributeEntry = ({ name, start, expression }: Attribute): [string, Entry] => [
  name,
  { keyStart: start, place: expressionPlace(expression) },
];

function expressionPlace({ start, end, value, items }: Expression): Place {
  if (!items) return { start, end };
  return Array.isArray(value)
    ? listPlace(start, (items as Expression[]).map(expressionPlace))
    : { start, entries: new Map((items as Attribute[]).map(attributeEntry)) };
}

/** A block decodes to `{ label: { label: body } }`. */
const blockPlace = ({ start, labels, body }: Block): Place =>
  labels.reduceRight<Place>(
    (place, label) => ({ start, entries: new Map([[label.name, { keyStart: label.start, place }]]) }),
    bodyPlace(body, start),
  );

function bodyPlace({ items }: Body, start: number): Place {
  const entries = new Map<string, Entry>();
  const blocks = new Map<string, Place[]>();
  for (const item of items)
    if ("expression" in item) entries.set(...attributeEntry(item));
    else if (blocks.has(item.name)) blocks.get(item.name)!.push(blockPlace(item));
    else blocks.set(item.name, [blockPlace(item)]);
  for (const [type, places] of blocks) {
    const keyStart = places[0]!.start;
    entries.set(type, { keyStart, place: listPlace(keyStart, places) });
  }
  return { start, entries };
}

export const hclPlaces = (text: string, data: unknown): Place =>
  bodyPlace(hclTree(text, data as Body["fields"]), 0);
