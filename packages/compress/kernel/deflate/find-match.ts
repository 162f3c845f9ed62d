// Finds repeats through hash chains (RFC 1951, section 4). Each position links to the previous one whose four bytes
// have the same hash.
import { MAX_MATCH, MIN_MATCH, WINDOW_BYTES } from "../shared/format";
import { DATA, HEADS, LINKS, SHORT_HEADS } from "./layout";
import { state } from "./state";

export const HASHED_BYTES = 4;
/** 2^32 divided by the golden ratio. */
const HASH_FACTOR: u32 = 0x9e3779b1;
const LONG_MATCH = 16;
/** A link that leads out of the window. */
const NO_LINK: u32 = 0xffff;

function matchOf(length: i32, distance: i32): i32 {
  return (length << 16) | distance;
}

export function lengthOf(match: i32): i32 {
  return match >> 16;
}

export function distanceOf(match: i32): i32 {
  return match & 0xffff;
}

function fourBytes(position: i32): u32 {
  return load<u32>(position, DATA);
}

/** How far back the previous position in the chain is. */
function link(position: i32): i32 {
  return load<u16>(position << 1, LINKS);
}

/** Links the positions up to `end` before any search, in a loop with no branch to mispredict. */
export function linkPositions(end: i32): void {
  const shift = state().hashShift;
  const origin = state().origin;
  let position = state().linkedEnd;
  for (; position < end; position++) {
    const slot = ((fourBytes(position) * HASH_FACTOR) >> shift) << 2;
    const distance = <u32>(origin + position - load<i32>(slot, HEADS));
    store<i32>(slot, origin + position, HEADS);
    // A head that is exactly 4 GiB old gives 0, which the subtraction turns into no link.
    store<u16>(position << 1, min<u32>(distance - 1, NO_LINK - 1) + 1, LINKS);
  }
  state().linkedEnd = position;
}

/** How many bytes are equal at two positions. It stops soon after `most`. */
// @inline
function equalBytes(earlier: i32, position: i32, most: i32): i32 {
  let length = 0;
  do {
    const unequal =
      i8x16.bitmask(i8x16.eq(v128.load(earlier + length, DATA), v128.load(position + length, DATA))) ^ 0xffff;
    if (unequal) return length + ctz(unequal);
    length += 16;
  } while (length < most);
  return length;
}

/** Making a long match longer saves little, so it gets a shorter search. */
// @inline
function depthFor(best: i32, depth: i32): i32 {
  return best < LONG_MATCH ? depth : (depth >> 2) + 2;
}

/**
 * The longest match at `position` that is longer than `best`, or 0.
 *
 * A longer match must repeat the four bytes that end just past the best one. So it is in their chain too, and the
 * search changes to that chain whenever it skips further back.
 */
// @inline
export function findMatch(position: i32, best: i32, depth: i32): i32 {
  const most = min(MAX_MATCH, state().end - position);
  if (best >= most) return 0;
  const lowest = max(position - WINDOW_BYTES, state().oldest);
  let tail = best - (HASHED_BYTES - 1);
  let offset = link(position + tail) > link(position) ? tail : 0;
  let candidate = position - link(position + offset);
  let wanted = fourBytes(position + tail);
  let match = 0;
  let tried = 0;
  let mostTried = depthFor(best, depth);
  while (candidate >= lowest && tried < mostTried) {
    tried++;
    let next = candidate - link(candidate + offset);
    if (fourBytes(candidate + tail) === wanted) {
      const length = min(equalBytes(candidate, position, most), most);
      tried += length >> 5;
      if (length > best) {
        best = length;
        match = matchOf(length, position - candidate);
        if (length >= min(state().enoughLength, most)) break;
        tail = length - (HASHED_BYTES - 1);
        wanted = fourBytes(position + tail);
        mostTried = depthFor(length, depth);
        const skipped = position - link(position + tail);
        offset = skipped <= next ? tail : offset;
        next = min(next, skipped);
      }
    }
    candidate = next;
  }
  state().effortLeft -= tried;
  return match;
}

/** Notes the three bytes at `position`, and returns a match with where they were last noted, or 0. */
// @inline
export function findShortMatch(position: i32): i32 {
  if (position + MIN_MATCH > state().end) return 0;
  const bytes = fourBytes(position) << 8;
  const slot = ((bytes * HASH_FACTOR) >> state().shortHashShift) << 1;
  // A segment's size is a multiple of the window's, so these bits of a position stay the same when the data moves.
  const distance = ((position - load<u16>(slot, SHORT_HEADS) - 1) & (WINDOW_BYTES - 1)) + 1;
  store<u16>(slot, position, SHORT_HEADS);
  if (fourBytes(position - distance) << 8 !== bytes || position - distance < state().oldest) return 0;
  return matchOf(MIN_MATCH, distance);
}
