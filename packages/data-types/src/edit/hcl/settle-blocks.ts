import { setOwn } from "@sundry/core/internal";
import { findBlocks } from "../../format/hcl/find-blocks.js";
import { isIdentifier } from "../../format/hcl/scanner.js";
import { type MapNode, type Node, treeBuilder } from "../../format/hcl/tree.js";
import { type Builder, cannotWrite, foldValue } from "../../value/fold-value.js";
import type { KeyPath } from "../../value/key-path.js";
import { layoutOf, withLayout } from "../../value/layout.js";
import { type Fields, isCollection, valuesIn } from "../match/compare.js";
import type { History } from "../match/history.js";
import type { Body } from "./hcl-tree.js";

/** For a block type and a name in it, how many labels the file's blocks of that name have, or -1 for an attribute. */
function usage(body: Body, type: string, found = new Map<string, number>()): Map<string, number> {
  for (const item of body.items) {
    const key = `${type} ${item.name}`;
    found.set(key, "body" in item ? item.labels.length : (found.get(key) ?? -1));
    if ("body" in item) usage(item.body, item.name, found);
  }
  return found;
}

/** Leaves out the labels that lead to no body, as after `delete config.variable[0].name`. `count` labels are expected. */
function withoutEmptyLabels(node: Node, count = 0): Node | undefined {
  if (node.kind === "list" && node.items.length > 0) {
    const items = node.items.flatMap((item) => withoutEmptyLabels(item, count) ?? []);
    return items.length > 0 ? { ...node, items } : undefined;
  }
  const labels = node.kind === "map" ? (node.layout.labels ?? count) : 0;
  if (node.kind !== "map" || labels === 0) return node;
  const entries = node.entries.flatMap(([label, inner]): MapNode["entries"] => {
    const remaining = labels > 1 ? withoutEmptyLabels(inner, labels - 1) : inner;
    return remaining ? [[label, remaining]] : [];
  });
  return entries.length > 0 ? { ...node, entries } : undefined;
}

/** A body within an object for each label. Each of those has the history of its like in `given`. */
function withLabels(
  body: Fields,
  [label, ...rest]: readonly string[],
  given: unknown,
  history: History,
): Fields {
  if (label === undefined) return body;
  return history.inherit(
    { [label]: withLabels(body, rest, (given as Fields | undefined)?.[label], history) },
    given,
  );
}

/**
 * Gives `after` in the shape that the decoder will: a list with one item for each block, marked as such. What has lost
 * its marks, as a clone has, is a block where the file has blocks of that name.
 */
export function settleBlocks(file: Body, after: Fields, history: History, attributesOnly: boolean): Fields {
  const known = usage(file, "");
  const sources = new Map<Node, Fields>();
  const builder: Builder<Node> = {
    ...treeBuilder,
    map(entries, source, depth) {
      const node = treeBuilder.map(entries, source, depth);
      sources.set(node, source as Fields);
      return node;
    },
  };

  function settle(body: MapNode, type: string, path: KeyPath): Fields {
    const source = sources.get(body)!;
    const fields: Fields = {};
    for (const [name, node] of body.entries) {
      if (!isIdentifier(name))
        throw cannotWrite("HCL", [...path, name], "the name of an attribute or block must be an identifier");
      const value = source[name];
      const count = body.layout.blocks?.get(name) ?? known.get(`${type} ${name}`);
      const isMarked = [value, ...(Array.isArray(value) ? value : [])].some(
        (item) => layoutOf(Object(item))?.labels !== undefined,
      );
      const isAttribute = attributesOnly || (count === -1 && !isMarked);
      const labelCount = count === -1 ? undefined : count;
      const remaining =
        node.kind === "list" ? withoutEmptyLabels(node, node.layout.labels ?? labelCount) : node;
      const blocks = isAttribute ? undefined : remaining ? findBlocks(name, remaining, type, labelCount) : [];
      if (blocks === "misshapen")
        throw cannotWrite("HCL", [...path, name], "a block needs an object for each label and for its body");
      if (!blocks) {
        const isInline =
          isCollection(value) &&
          (layoutOf(value)?.isInline ?? (Array.isArray(value) && !value.some(isCollection)));
        setOwn(
          fields,
          name,
          isCollection(value) ? withLayout(value, { ...layoutOf(value), isInline }) : value,
        );
      } else if (blocks.length > 0) {
        const given = [value].flat();
        const indexOf = new Map(
          given.flatMap((item, index) => Array.from(valuesIn(item), (inner) => [inner, index])),
        );
        const picked = blocks.map((block) => indexOf.get(sources.get(block.body))!);
        const items = blocks.map(({ labels, body: inner, place }, index) => {
          const block = withLabels(
            settle(inner, name, [...path, name, ...labels]),
            labels,
            given[picked[index]!],
            history,
          );
          return withLayout(block, { labels: labels.length, ...(place !== undefined && { place }) });
        });
        setOwn<unknown>(
          fields,
          name,
          withLayout(history.inherit(items, value, picked), { labels: blocks[0]!.labels.length }),
        );
      }
    }
    return history.inherit(fields, source);
  }
  return settle(foldValue(after, builder, Infinity) as MapNode, "", []);
}
