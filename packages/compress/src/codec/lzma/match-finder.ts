import { MAX_MATCH } from "./model.js";

/** Input starts here, so that position 0 can mean "none" and the first byte has a zero before it. */
export const FIRST_POSITION = 16;

const PAIR_SLOTS = 1 << 16;
const TRIPLE_SLOTS = 1 << 16;
const GOLDEN_RATIO = -0x61c88647;

/**
 * Finds earlier occurrences of the bytes at each position in turn. Positions that start with the same four
 * bytes form a binary search tree, the newest at its root, so one walk both finds the matches and inserts.
 */
export class MatchFinder {
  bytes: Uint8Array = new Uint8Array(0);
  position = FIRST_POSITION;
  end = FIRST_POSITION;
  /** The matches of the last `find`, each longer than the one before. Distances are less one. */
  readonly lengths = new Int32Array(MAX_MATCH + 1);
  readonly distances = new Int32Array(MAX_MATCH + 1);
  #view: DataView = new DataView(this.bytes.buffer);
  /** Two children for each position in the dictionary. */
  #tree: Int32Array = new Int32Array(0);
  /** The last position of each pair of bytes, then by hash of each three, then of each four. */
  readonly #heads: Int32Array;
  readonly #hashShift: number;
  readonly #dictionarySize: number;
  readonly #niceLength: number;
  readonly #depth: number;

  constructor(dictionarySize: number, niceLength: number, depth: number) {
    const hashBits = Math.min(22, Math.log2(dictionarySize) - 1);
    this.#heads = new Int32Array(PAIR_SLOTS + TRIPLE_SLOTS + (1 << hashBits));
    this.#hashShift = 32 - hashBits;
    this.#dictionarySize = dictionarySize;
    this.#niceLength = niceLength;
    this.#depth = depth;
  }

  /** Drops the oldest dictionary's worth of input. A position's low bits, and its place in the tree, stay. */
  #slide(): void {
    const size = this.#dictionarySize;
    this.bytes.copyWithin(0, size, this.end);
    this.position -= size;
    this.end -= size;
    for (const links of [this.#heads, this.#tree])
      for (let at = 0; at < links.length; at++) links[at] = Math.max(links[at]! - size, 0);
  }

  /** Adds input. Memory grows as it comes, so a large dictionary costs nothing until it is filled. */
  append(block: Uint8Array): void {
    const size = this.#dictionarySize;
    if (this.position > 2 * size + FIRST_POSITION) this.#slide();
    // `commonLength` reads whole words.
    const needed = this.end + block.length + 4;
    if (needed > this.bytes.length) {
      const bytes = new Uint8Array(Math.min(3 * needed, Math.max(needed, 2 * size) + 2 * block.length));
      bytes.set(this.bytes);
      [this.bytes, this.#view] = [bytes, new DataView(bytes.buffer)];
    }
    if (this.#tree.length < 2 * Math.min(size, needed)) {
      const tree = new Int32Array(2 * Math.min(size, this.bytes.length));
      tree.set(this.#tree);
      this.#tree = tree;
    }
    this.bytes.set(block, this.end);
    this.end += block.length;
  }

  /** How many bytes agree at two positions, given that `length` do, up to `limit`. Four at a time. */
  commonLength(earlier: number, later: number, length: number, limit: number): number {
    const view = this.#view;
    for (; length < limit; length += 4) {
      const difference = view.getInt32(earlier + length, true) ^ view.getInt32(later + length, true);
      if (difference !== 0)
        return Math.min(limit, length + ((31 - Math.clz32(difference & -difference)) >> 3));
    }
    return limit;
  }

  /** Moves on by one byte, and gives the number of matches there. With `best` at its most, it finds none. */
  find(best = 1): number {
    const { bytes, lengths, distances } = this;
    const position = this.position++;
    const limit = Math.min(this.#niceLength, this.end - position);
    if (limit < 4) return 0;
    const heads = this.#heads;
    const tree = this.#tree;
    const mask = this.#dictionarySize - 1;
    const oldest = Math.max(position - mask, FIRST_POSITION);
    const word = this.#view.getInt32(position, true);
    let count = 0;

    for (let width = 2; width < 4; width++) {
      const slot = width === 2 ? word & 0xffff : PAIR_SLOTS + (Math.imul(word << 8, GOLDEN_RATIO) >>> 16);
      const earlier = heads[slot]!;
      heads[slot] = position;
      if (best >= width || earlier < oldest) continue;
      const length = this.commonLength(earlier, position, 0, limit);
      if (length <= best) continue;
      lengths[count] = best = length;
      distances[count++] = position - earlier - 1;
    }

    const slot = PAIR_SLOTS + TRIPLE_SLOTS + (Math.imul(word, GOLDEN_RATIO) >>> this.#hashShift);
    let earlier = heads[slot]!;
    heads[slot] = position;
    // The two links that the walk has yet to fill, and how much the subtree below each is known to share.
    let smaller = 2 * (position & mask);
    let larger = smaller + 1;
    let smallerLength = 0;
    let largerLength = 0;
    for (let left = this.#depth; left > 0 && earlier >= oldest; left--) {
      const node = 2 * (earlier & mask);
      const length = this.commonLength(earlier, position, Math.min(smallerLength, largerLength), limit);
      if (length > best) {
        lengths[count] = best = length;
        distances[count++] = position - earlier - 1;
      }
      if (length === limit) {
        tree[smaller] = tree[node]!;
        tree[larger] = tree[node + 1]!;
        return count;
      }
      if (bytes[earlier + length]! < bytes[position + length]!) {
        tree[smaller] = earlier;
        smaller = node + 1;
        smallerLength = length;
        earlier = tree[smaller]!;
      } else {
        tree[larger] = earlier;
        larger = node;
        largerLength = length;
        earlier = tree[larger]!;
      }
    }
    tree[smaller] = 0;
    tree[larger] = 0;
    return count;
  }

  /** Moves on past bytes that a match covers. */
  skip(count: number): void {
    for (let left = count; left > 0; left--) this.find(MAX_MATCH);
  }
}
