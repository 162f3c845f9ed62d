// Nong, Zhang and Chan, "Linear Suffix Array Construction by Almost Pure Induced-Sorting" (SA-IS).
//
// A suffix is "small" when it sorts before the next one, and "large" otherwise. A "valley" is a small suffix
// just after a large one. Sorted valleys induce the order of all the rest in two passes.

/** Where each symbol's bucket starts, with the total as a last element. */
function bucketStarts(text: Int32Array, alphabet: number): Int32Array {
  const starts = new Int32Array(alphabet + 1);
  for (let i = 0; i < text.length; i++) starts[text[i]! + 1]!++;
  for (let symbol = 0; symbol < alphabet; symbol++) starts[symbol + 1]! += starts[symbol]!;
  return starts;
}

function findValleys(text: Int32Array): Int32Array {
  const found = new Int32Array((text.length >> 1) + 1);
  let first = found.length - 1;
  // Arithmetic instead of branches, which no predictor gets right on text.
  for (let i = text.length - 2, isSmall = 0; i >= 0; i--) {
    const before = (text[i]! - text[i + 1]! - isSmall) >>> 31;
    found[first] = i + 1;
    first -= isSmall & ~before;
    isSmall = before;
  }
  return found.subarray(first + 1);
}

// In both passes the sign of a slot says whether the suffix before it is still to be placed, which saves a
// table of types and its cache misses. With `onlyValleys`, every other slot is cleared on the way.

function induceLarge(text: Int32Array, order: Int32Array, heads: Int32Array, onlyValleys: boolean): void {
  const last = text.length - 1;
  order[heads[text[last]!]!++] = last > 0 && text[last - 1]! < text[last]! ? ~last : last;
  for (let i = 0; i <= last; i++) {
    const slot = order[i]!;
    if (slot > 0) {
      const at = slot - 1;
      const symbol = text[at]!;
      order[heads[symbol]!++] = at > 0 ? at ^ ((text[at - 1]! - symbol) >> 31) : 0;
    }
    order[i] = slot >= 0 && onlyValleys ? 0 : ~slot;
  }
}

function induceSmall(text: Int32Array, order: Int32Array, tails: Int32Array, onlyValleys: boolean): void {
  for (let i = text.length - 1; i >= 0; i--) {
    const slot = order[i]!;
    if (slot > 0) {
      const at = slot - 1;
      const symbol = text[at]!;
      order[--tails[symbol]!] = at > 0 ? at ^ ((symbol - text[at - 1]!) >> 31) : -1;
    } else if (!onlyValleys) {
      order[i] = ~slot;
    }
  }
}

function induce(
  text: Int32Array,
  order: Int32Array,
  starts: Int32Array,
  valleys: Int32Array,
  onlyValleys: boolean,
) {
  const tails = starts.slice(1);
  order.fill(0);
  for (let i = valleys.length - 1; i >= 0; i--) order[--tails[text[valleys[i]!]!]!] = valleys[i]!;
  induceLarge(text, order, starts.slice(), onlyValleys);
  induceSmall(text, order, starts.slice(1), onlyValleys);
}

/** Ranks the stretches from each valley to the next, and gives the ranks in text order. */
function rankStretches(text: Int32Array, order: Int32Array, valleys: Int32Array) {
  // Valleys are at least two apart, so half a position is a key. It holds a length, then a rank.
  const byValley = new Int32Array((text.length >> 1) + 1);
  for (let i = 0; i + 1 < valleys.length; i++) byValley[valleys[i]! >> 1] = valleys[i + 1]! - valleys[i]!;
  let alphabet = 0;
  for (let i = 0, previous = 0, previousLength = -1; i < text.length; i++) {
    const at = ~order[i]!;
    if (at <= 0) continue;
    const length = byValley[at >> 1]!;
    let same = 0;
    if (length === previousLength) while (same <= length && text[at + same] === text[previous + same]) same++;
    if (same <= length) alphabet++;
    byValley[at >> 1] = alphabet - 1;
    previous = at;
    previousLength = length;
  }
  const ranks = new Int32Array(valleys.length);
  for (let i = 0; i < ranks.length; i++) ranks[i] = byValley[valleys[i]! >> 1]!;
  return { ranks, alphabet };
}

/** Fills `order`, which is as long as `text`, with the starts of its suffixes in sorted order. */
export function sortSuffixes(text: Int32Array, alphabet: number, order: Int32Array): void {
  const starts = bucketStarts(text, alphabet);
  const valleys = findValleys(text);
  const sorted = valleys.slice();
  if (valleys.length > 1) {
    induce(text, order, starts, valleys, true);
    const reduced = rankStretches(text, order, valleys);
    if (reduced.alphabet < valleys.length) sortSuffixes(reduced.ranks, reduced.alphabet, sorted);
    else for (let i = 0; i < sorted.length; i++) sorted[reduced.ranks[i]!] = i;
    for (let i = 0; i < sorted.length; i++) sorted[i] = valleys[sorted[i]!]!;
  }
  induce(text, order, starts, sorted, false);
}
