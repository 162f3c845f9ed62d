import type { DataFormat } from "../../format/any/data-format.js";
import type { KeyPath } from "../../value/key-path.js";
import { hclPlaces } from "./hcl-places.js";
import { jsonPlaces } from "./json-places.js";
import { findEntry, listPlace, type Place, withLineFeeds } from "./place.js";
import { tomlPlaces } from "./toml-places.js";
import { yamlPlaces } from "./yaml-places.js";

type Format = Exclude<DataFormat, "raw">;

function documentPlaces(text: string, format: Format, [data]: readonly unknown[]): Place[] {
  if (format === "yaml") return yamlPlaces(text, undefined);
  if (format === "hcl") return [hclPlaces(text, data)];
  return [format === "toml" ? tomlPlaces(text) : jsonPlaces(text)];
}

/** How a scalar is written in the valid text of `documents`. `path` starts with the index of its document. */
export function scalarTextAt(
  source: string,
  format: Format,
  documents: readonly unknown[],
  path: KeyPath,
): string | undefined {
  const text = withLineFeeds(source);
  const { isExact, place } = findEntry(listPlace(0, documentPlaces(text, format, documents)), path);
  return isExact && !place.entries && place.end !== undefined
    ? text.slice(place.start, place.end)
    : undefined;
}
