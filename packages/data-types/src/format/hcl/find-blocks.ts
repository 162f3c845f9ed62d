import { isIdentifier } from "./scanner.js";
import type { MapNode, Node } from "./tree.js";

export interface Block {
  readonly labels: readonly string[];
  readonly body: MapNode;
  readonly place?: number | undefined;
}

const IN_RESOURCE = "lifecycle:0 provisioner:1 connection:0 dynamic:1 timeouts:0";

/** Terraform's own block types with their label counts, by the type of the block around them. */
const TERRAFORM_BLOCKS: Readonly<Record<string, string>> = {
  "": "terraform:0 locals:0 provider:1 variable:1 output:1 module:1 resource:2 data:2 ephemeral:2 action:2 moved:0 import:0 removed:0 check:1",
  terraform: "required_providers:0 backend:1 cloud:0 provider_meta:1",
  cloud: "workspaces:0",
  variable: "validation:0",
  output: "precondition:0",
  resource: IN_RESOURCE,
  data: IN_RESOURCE,
  ephemeral: IN_RESOURCE,
  removed: IN_RESOURCE,
  lifecycle: "precondition:0 postcondition:0",
  provisioner: "connection:0",
  dynamic: "content:0",
  check: "assert:0 data:2",
  locals: "",
  module: "",
};

function usualLabels(parent: string, type: string): number | undefined {
  const known = Object.hasOwn(TERRAFORM_BLOCKS, parent) ? TERRAFORM_BLOCKS[parent]! : "dynamic:1";
  const found = known.split(" ").find((pair) => pair.startsWith(`${type}:`));
  return found ? Number(found.at(-1)) : undefined;
}

/** The blocks in `node` under `count` more labels, or `undefined` when it does not have their shape. */
function unnest(
  node: Node,
  count: number,
  labels: readonly string[],
  outerPlace?: number,
): Block[] | undefined {
  if (node.kind === "list" && labels.length > 0)
    return all(node.items.map((item) => unnest(item, count, labels, outerPlace)));
  if (node.kind !== "map") return undefined;
  const place = outerPlace ?? node.layout.place;
  if (count === 0) return [{ labels, body: node, place }];
  return all(node.entries.map(([label, inner]) => unnest(inner, count - 1, [...labels, label], place)));
}

function all(groups: (Block[] | undefined)[]): Block[] | undefined {
  return groups.length === 0 || groups.includes(undefined) ? undefined : (groups as Block[][]).flat();
}

/**
 * The blocks that an entry of a body stands for. Gives `undefined` for an attribute, and `"misshapen"` where
 * what is marked as blocks cannot be. `parent` is the type of the enclosing block, and `decodedLabels` the label
 * count that the entry had if it was decoded as blocks.
 */
export function findBlocks(
  type: string,
  node: Node,
  parent: string,
  decodedLabels: number | undefined,
): Block[] | "misshapen" | undefined {
  if (node.kind !== "list" && node.kind !== "map") return undefined;
  const items = node.kind === "list" ? node.items : [node];
  const layouts = items.map((item) => (item.kind === "map" ? item.layout : {}));
  const marked = node.layout.labels ?? layouts.find(({ labels }) => labels !== undefined)?.labels;
  if (marked !== undefined) {
    // Taking the last block out of a decoded list leaves none to write.
    if (items.length === 0) return [];
    return all(items.map((item, index) => unnest(item, layouts[index]!.labels ?? marked, []))) ?? "misshapen";
  }
  if (decodedLabels !== undefined && items.length === 0) return [];
  const count = decodedLabels ?? usualLabels(parent, type);
  const wasLiteral = [node.layout, ...layouts].some(({ isInline }) => isInline !== undefined);
  const blocks =
    count === undefined || wasLiteral ? undefined : all(items.map((item) => unnest(item, count, [])));
  return blocks?.every(({ body }) => body.entries.every(([name]) => isIdentifier(name))) ? blocks : undefined;
}
