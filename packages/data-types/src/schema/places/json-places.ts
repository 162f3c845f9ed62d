import { type JsonNode, jsonTree } from "../../edit/json/json-tree.js";
import type { Place } from "./place.js";

// Of two equal keys the later wins, in the Map as in the decoder.
const placeOf = ({ start, end, items }: JsonNode): Place => ({
  start,
  end,
  entries:
    items &&
    new Map(
      items.map((item, index) => [
        item.key?.name ?? String(index),
        { keyStart: item.start, place: placeOf(item.node) },
      ]),
    ),
});

export const jsonPlaces = (text: string): Place => placeOf(jsonTree(text));
