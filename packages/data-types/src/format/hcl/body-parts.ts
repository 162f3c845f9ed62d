import { cannotWrite } from "../../value/fold-value.js";
import type { KeyPath } from "../../value/key-path.js";
import { type Block, findBlocks } from "./find-blocks.js";
import { isIdentifier } from "./scanner.js";
import type { MapNode, Node } from "./tree.js";

export type BodyPart = { readonly name: string } & ({ readonly node: Node } | Block);

/** Larger than any place. */
const NEXT_FILE = 2 ** 32;

/**
 * Ranks that keep the blocks of one type in their order. A new block follows the one before it. Places come again
 * where two files were merged, and the second file's blocks then follow the first's.
 */
function ranksOf(blocks: readonly Block[], decoded: readonly number[] = []): number[] {
  const isMarked = blocks.some(({ place }) => place !== undefined);
  const places = blocks.map(({ place }, index) =>
    isMarked && decoded.length !== blocks.length ? place : (place ?? decoded[index]),
  );
  const known = places.filter((place) => place !== undefined);
  if (known.length === 0) return [];
  if (new Set(known).size === known.length) known.sort((a, b) => a - b);
  let [used, offset, last] = [0, 0, known[0]!];
  return places.map((own) => {
    if (own === undefined) return last;
    const place = known[used++]!;
    if (used > 1 && place + offset <= last) offset += NEXT_FILE;
    last = place + offset;
    return last;
  });
}

/** The attributes and blocks of a body in the order that they are written. With no `type`, all are attributes. */
export function bodyParts({ entries, layout }: MapNode, type: string | undefined, path: KeyPath): BodyPart[] {
  const ranks = new Map<BodyPart, number>();
  const parts = entries.flatMap(([name, node]): BodyPart[] => {
    if (!isIdentifier(name))
      throw cannotWrite("HCL", [...path, name], "the name of an attribute or block must be an identifier");
    const blocks = type === undefined ? undefined : findBlocks(name, node, type, layout.blocks?.get(name));
    if (blocks === "misshapen")
      throw cannotWrite("HCL", [...path, name], "a block needs an object for each label and for its body");
    if (!blocks) return [{ name, node }];
    const named = blocks.map((block) => ({ name, ...block }));
    const places = (layout.places ?? (node as MapNode).layout.places)?.get(name);
    for (const [index, rank] of ranksOf(blocks, places).entries()) ranks.set(named[index]!, rank);
    return named;
  });
  const ranked = [...ranks].sort((a, b) => a[1] - b[1]).values();
  return parts.map((part) => (ranks.has(part) ? ranked.next().value![0] : part));
}
