import { setOwn } from "@sundry/core/internal";
import { type Builder, foldValue } from "../../value/fold-value.js";
import { isPlainObject } from "../../value/is-plain-object.js";
import { type Layout, layoutOf, withLayout } from "../../value/layout.js";
import { YamlTagged } from "../../value/yaml-tagged.js";
import { type Fields, fingerprint, valuesIn } from "../match/compare.js";
import type { History } from "../match/history.js";

/** Which values a format has a form for. It gives them as its decoder would, and `undefined` for others. */
export type Leaves = Pick<Builder<unknown>, "format" | "isUnicodeOnly" | "leaf">;

/** What spreading and cloning take from decoded data: its tags, and spellings by their key or their list. */
function memoryOf(before: unknown) {
  const memory = {
    tags: new Set<unknown>(),
    spellings: new Map<string, string>(),
    lists: new Map<string, Layout>(),
  };
  for (const value of valuesIn(before)) {
    if (value instanceof YamlTagged) memory.tags.add(value.tag);
    const layout = layoutOf(Object(value));
    if (Array.isArray(value) && layout?.numerals) memory.lists.set(fingerprint(value), layout);
    else
      for (const [key, spelling] of layout?.numerals ?? [])
        memory.spellings.set(`${key} ${fingerprint((value as Fields)[key])}`, spelling);
  }
  // An object of the file's own that has such a `tag` is no clone of a tagged value.
  if (memory.tags.size > 0)
    for (const value of valuesIn(before)) if (isPlainObject(value)) memory.tags.delete(value.tag);
  return memory;
}

/**
 * Copies what `change` made as a decoder would give it, and refuses by key path what the format cannot hold. A copy of
 * `mode: 0644` that goes to a new place gets that spelling back.
 */
export function toPlainData(
  after: unknown,
  before: unknown,
  leaves: Leaves,
  history: History,
  maxDepth: number,
): unknown {
  const { tags, spellings, lists } = memoryOf(before);
  const builder: Builder<unknown> = {
    ...leaves,
    leaf(value, fold) {
      const leaf = leaves.leaf(value, fold);
      return leaf instanceof YamlTagged ? history.inherit(leaf, value) : leaf;
    },
    list: (items, source) =>
      withLayout(
        history.inherit(items, source),
        layoutOf(source) ?? (lists.size > 0 ? lists.get(fingerprint(items)) : undefined),
      ),
    map(entries, source) {
      const record: Fields = {};
      const numerals = new Map<string, string>();
      for (const [key, value] of entries) {
        setOwn(record, key, value);
        const spelling =
          Object(value) !== value && spellings.size > 0 && spellings.get(`${key} ${fingerprint(value)}`);
        if (spelling) numerals.set(key, spelling);
      }
      if (entries.length === 2 && tags.has(record.tag) && "value" in record)
        return new YamlTagged(record.tag as string, record.value);
      return withLayout(
        history.inherit(record, source),
        layoutOf(source) ?? (numerals.size > 0 ? { numerals } : undefined),
      );
    },
  };
  return foldValue(after, builder, maxDepth);
}

/** The scalars of JSON, which are HCL's too. */
export const jsonLeaf = (value: unknown) =>
  value === null || /^(?:string|boolean|bigint)$/.test(typeof value) || Number.isFinite(value)
    ? value
    : undefined;
