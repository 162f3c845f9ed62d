import type { Builder } from "../../value/fold-value.js";
import { type Layout, layoutOf } from "../../value/layout.js";
import { numberText } from "../../value/numbers.js";

type Entry = readonly [key: string, node: Node];

/** A value that HCL can hold. */
export type Node =
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "string"; readonly text: string }
  | { readonly kind: "list"; readonly items: readonly Node[]; readonly layout: Layout }
  | MapNode;

export interface MapNode {
  readonly kind: "map";
  readonly entries: readonly Entry[];
  readonly layout: Layout;
}

export const treeBuilder: Builder<Node> = {
  format: "HCL",
  isUnicodeOnly: true,
  leaf(value) {
    if (typeof value === "string") return { kind: "string", text: value };
    const text = value === null || typeof value === "boolean" ? String(value) : numberText(value);
    return text === undefined ? undefined : { kind: "literal", text };
  },
  list: (items, source) => ({ kind: "list", items, layout: layoutOf(source) ?? {} }),
  map: (entries, source) => ({ kind: "map", entries, layout: layoutOf(source) ?? {} }),
};
