import {
  type Alias,
  isAlias,
  isMap,
  isPair,
  isScalar,
  type Pair,
  type ParsedNode,
  type Scalar,
  visit,
} from "yaml";
import { parseDocuments } from "../../format/yaml/parse-documents.js";
import { scalarValue, scalarValue11 } from "../../format/yaml/scalar-value.js";
import { STANDARD } from "../../format/yaml/standard-tags.js";
import { type Entry, listPlace, type Place } from "./place.js";

type ParsedPair = Pair<ParsedNode, ParsedNode | null>;
type Version = "1.1" | "1.2" | undefined;

const isPlain = ({ tag, type }: Scalar.Parsed) => !tag && type === "PLAIN";
const decoded = (scalar: Scalar.Parsed, version: Version) =>
  (version === "1.1" ? scalarValue11 : scalarValue)(scalar);

function documentPlace(contents: ParsedNode | null, version: Version): Place {
  const anchors = new Map<string, { readonly node: ParsedNode; readonly place: Place }>();

  function mappingPlace(start: number, pairs: readonly ParsedPair[]): Place {
    const entries = new Map<string, Entry>();
    for (const pair of pairs) {
      const keyStart = placeOf(pair.key).start;
      const key = (isAlias(pair.key) ? anchors.get(pair.key.source)!.node : pair.key) as Scalar.Parsed;
      const place = pair.value ? placeOf(pair.value, keyStart) : { start: keyStart };
      if (key.source !== "<<" || key.type !== "PLAIN" || key.tag === `${STANDARD}str`) {
        entries.set(key.source, { keyStart, place });
        continue;
      }
      const isOne = isMap(isAlias(pair.value) ? anchors.get(pair.value.source)!.node : pair.value);
      for (const source of isOne ? [{ place }] : place.entries!.values())
        for (const [name, entry] of source.place.entries!) if (!entries.has(name)) entries.set(name, entry);
    }
    return { start, entries };
  }

  function ownPlace(node: Exclude<ParsedNode, Alias>, keyStart?: number): Place {
    if (isScalar(node)) {
      // An empty value has no text.
      const isRetyped = isPlain(node) && node.source !== "" && typeof decoded(node, version) !== "string";
      return { start: node.range[0], end: node.range[1], written: isRetyped ? node.source : undefined };
    }
    const start = node.flow ? node.range[0] : (keyStart ?? node.range[0]);
    const items = node.items as readonly (ParsedNode | ParsedPair)[];
    const place = isMap(node)
      ? mappingPlace(start, node.items)
      : listPlace(
          start,
          items.map((item) => (isPair(item) ? mappingPlace(item.key.range[0], [item]) : placeOf(item))),
        );
    // A `YamlTagged` holds the collection as its `value`.
    const isTagged = node.tag && node.tag !== STANDARD + (isMap(node) ? "map" : "seq");
    return isTagged ? { start, entries: new Map([["value", { keyStart: start, place }]]) } : place;
  }

  function placeOf(node: ParsedNode, keyStart?: number): Place {
    if (isAlias(node)) return anchors.get(node.source)!.place;
    const outer = node.anchor && anchors.get(node.anchor);
    const place = ownPlace(node, keyStart);
    // An anchor of the same name within this node comes later, and so wins.
    if (node.anchor && anchors.get(node.anchor) === outer) anchors.set(node.anchor, { node, place });
    return place;
  }

  return contents ? placeOf(contents) : { start: 0 };
}

/** The place of each document of valid YAML. */
export const yamlPlaces = (text: string, version: Version): Place[] =>
  Array.from(parseDocuments(text, Infinity), ({ contents }) => documentPlace(contents, version));

/** Quotes each plain scalar that has the form of a number or date but cannot be one, such as the hash `4e512`. */
export function quoteImpossibleScalars(text: string, version: Version, maxDepth: number): string {
  let [result, at] = ["", 0];
  for (const document of parseDocuments(text, maxDepth))
    visit(document, {
      Scalar(_, node) {
        const scalar = node as Scalar.Parsed;
        if (!isPlain(scalar) || decoded(scalar, version) !== undefined) return;
        result += `${text.slice(at, scalar.range[0])}"${scalar.source}"`;
        at = scalar.range[1];
      },
    });
  return result + text.slice(at);
}
