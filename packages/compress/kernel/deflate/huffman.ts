// Makes Huffman codes from the counts of a block's symbols.
import { MAX_CODE_BITS, nextCode } from "../shared/format";
import { endOfLength, sortedSymbol, sortSymbols } from "../shared/sort-symbols";
import { BLOCK_COUNTS, DEPTH_COUNTS, EXTRA_BITS, KEYS, LEAVES, LENGTHS, NODES } from "./layout";

/** A leaf holds its count above its symbol. */
const SYMBOL_BITS = 9;
const HEAVIEST = i32.MAX_VALUE;

/** Lists the used symbols in `LEAVES`, the rarest first, and returns how many bytes the list has. */
function sortLeaves(first: i32, end: i32): i32 {
  let size = 0;
  for (let symbol = first; symbol < end; symbol++) {
    const count = load<i32>(symbol << 2, BLOCK_COUNTS);
    store<i32>(size, (count << SYMBOL_BITS) | symbol, KEYS);
    size += (<i32>(count !== 0)) << 2;
  }
  // Some decoders refuse a code of fewer than two symbols.
  for (let symbol = first; size < 8; symbol++) {
    if (load<i32>(symbol << 2, BLOCK_COUNTS)) continue;
    store<i32>(size, symbol, KEYS);
    size += 4;
  }
  // A key's place is the number of smaller keys. Counting them for four keys at a time beats a sort that branches.
  for (let at = 0; at < size; at += 16) {
    const keys = v128.load(at, KEYS);
    let places = i32x4.splat(0);
    for (let other = 0; other < size; other += 4)
      places = i32x4.sub(places, i32x4.gt_s(keys, v128.load32_splat(other, KEYS)));
    v128.store(at, places, NODES);
  }
  for (let at = 0; at < size; at += 4) store<i32>(load<i32>(at, NODES) << 2, load<i32>(at, KEYS), LEAVES);
  store<i32>(size, HEAVIEST, LEAVES);
  return size;
}

function leavesAt(depth: i32): i32 {
  return load<i32>(depth << 2, DEPTH_COUNTS);
}

function addLeaves(depth: i32, count: i32): void {
  store<i32>(depth << 2, leavesAt(depth) + count, DEPTH_COUNTS);
}

/** Builds the tree. Its inner nodes arise in the order of their weight, and each ends up holding its parent. */
function joinLeaves(root: i32): void {
  for (let parent = 0, leaf = 0, node = 0; parent <= root; parent += 4) {
    store<i32>(parent, HEAVIEST, NODES);
    let weight = 0;
    for (let child = 0; child < 2; child++) {
      const leafWeight = load<i32>(leaf, LEAVES) >> SYMBOL_BITS;
      const nodeWeight = load<i32>(node, NODES);
      const isNode = <i32>(nodeWeight < leafWeight);
      weight += min(leafWeight, nodeWeight);
      store<i32>(node, select(parent, nodeWeight, isNode), NODES);
      node += isNode << 2;
      leaf += (isNode ^ 1) << 2;
    }
    store<i32>(parent, weight, NODES);
  }
}

/** Counts the leaves at each depth. From the root down, each inner node turns one leaf into two that are a level deeper. */
function countDepths(root: i32, maxDepth: i32): void {
  memory.fill(DEPTH_COUNTS, 0, 64);
  addLeaves(1, 2);
  store<i32>(root, 0, NODES);
  for (let node = root - 4; node >= 0; node -= 4) {
    let depth = load<i32>(load<i32>(node, NODES), NODES) + 1;
    store<i32>(node, depth, NODES);
    // A node that is too deep takes the deepest leaf that has room below it.
    depth = min(depth, maxDepth - 1);
    while (!leavesAt(depth)) depth--;
    addLeaves(depth, -1);
    addLeaves(depth + 1, 2);
  }
}

/** Sets the code lengths of the symbols from `first` up to `end`, and returns how many bits their codes take in all. */
export function chooseLengths(first: i32, end: i32, maxBits: i32): i32 {
  const size = sortLeaves(first, end);
  joinLeaves(size - 8);
  countDepths(size - 8, maxBits);
  let bits = 0;
  for (let length = maxBits, at = 0; length > 0; length--) {
    for (const last = at + 4 * leavesAt(length); at < last; at += 4) {
      const leaf = load<i32>(at, LEAVES);
      const symbol = leaf & ((1 << SYMBOL_BITS) - 1);
      store<u8>(symbol, length, LENGTHS);
      bits += (leaf >> SYMBOL_BITS) * (length + load<u8>(symbol, EXTRA_BITS));
    }
  }
  return bits;
}

/** Gives each symbol its entry in `codes`: `code << 16 | length << 8 | length with the extra bits`. */
export function assignCodes(codes: i32, lengths: i32, first: i32, end: i32): void {
  sortSymbols(lengths, first, end);
  for (let length = 1, place = 0, code = 0; length <= MAX_CODE_BITS; length++) {
    for (const last = endOfLength(length); place < last; place++) {
      const symbol = sortedSymbol(place);
      store<i32>(
        codes + (symbol << 2),
        (code << 16) | (length << 8) | (length + load<u8>(symbol, EXTRA_BITS)),
      );
      code = nextCode(code, length);
    }
  }
}
