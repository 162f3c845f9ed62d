import { setOwn } from "@sundry/core/internal";
import { findBlocks } from "../../format/hcl/find-blocks.js";
import { hclBlock } from "../../format/hcl/hcl-block.js";
import { isIdentifier } from "../../format/hcl/scanner.js";
import { type MapNode, type Node, treeBuilder } from "../../format/hcl/tree.js";
import { type Builder, cannotWrite, foldValue } from "../../value/fold-value.js";
import type { KeyPath } from "../../value/key-path.js";
import { layoutOf, withLayout } from "../../value/layout.js";
import { type Fields, isCollection } from "../contract/compare.js";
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

/**
 * Gives `after` in the shape that the decoder will: a list with one item for each block, marked as such. What has lost
 * its marks, as a clone has, is a block where the file has blocks of that name.
 */
export function settleBlocks(file: Body, after: Fields, attributesOnly: boolean): Fields {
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
      const blocks = isAttribute ? undefined : findBlocks(name, node, type, count === -1 ? undefined : count);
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
        const items = blocks.map(({ labels, body: inner, place }) => {
          const block = hclBlock(settle(inner, name, [...path, name, ...labels]), ...labels);
          return withLayout(block, { labels: labels.length, ...(place !== undefined && { place }) });
        });
        setOwn<unknown>(fields, name, withLayout(items, { labels: blocks[0]!.labels.length }));
      }
    }
    return fields;
  }
  return settle(foldValue(after, builder, Infinity) as MapNode, "", []);
}
