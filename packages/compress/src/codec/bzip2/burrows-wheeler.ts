import { sortSuffixes } from "./suffix-array.js";

/** Where the rotation that sorts first starts. A mismatch rules out every start that it passed over. */
function leastRotation(block: Uint8Array): number {
  const n = block.length;
  let [a, b] = [0, 1];
  for (let k = 0; a < n && b < n && k < n; ) {
    const difference = block[a + k < n ? a + k : a + k - n]! - block[b + k < n ? b + k : b + k - n]!;
    if (difference === 0) {
      k++;
      continue;
    }
    if (difference > 0) a += k + 1;
    else b += k + 1;
    if (a === b) b++;
    k = 0;
  }
  return Math.min(a, b);
}

/**
 * Replaces a block with the last column of its sorted rotations, and gives the row of the block itself. In the
 * least rotation, suffixes sort as rotations do, so the time is linear whatever the block repeats.
 */
export function burrowsWheeler(block: Uint8Array): number {
  const n = block.length;
  const shift = leastRotation(block);
  const text = new Int32Array(n);
  text.set(block.subarray(shift));
  text.set(block.subarray(0, shift), n - shift);
  const order = new Int32Array(n);
  sortSuffixes(text, 256, order);
  for (let row = 0; row < n; row++) block[row] = text[(order[row]! || n) - 1]!;
  return order.indexOf((n - shift) % n);
}
