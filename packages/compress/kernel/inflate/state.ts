import { STATE_START } from "./layout";

// What a step ends with. `fast-inflater.ts` has the same numbers.
export const DONE = 0;
export const NEEDS_INPUT = 1;
export const PAUSED = 2;
export const INVALID = 3;
/** The step goes on. */
export const CONTINUE = 4;

// Where a stream is.
export const AT_HEADER = 0;
export const IN_STORED_BLOCK = 1;
export const IN_CODED_BLOCK = 2;

@unmanaged
class State {
  /** The address of the next bit of input, counted in bits. */
  position: i32;
  /** The address after the input, counted in bits. */
  end: i32;
  /** The address of the next byte of output. */
  output: i32;
  /** The address of the oldest byte that a match may copy. */
  oldest: i32;
  stage: i32;
  isLastBlock: i32;
  storedBytesLeft: i32;
  hasFixedTables: i32;
  /** How many blocks have needed new tables. */
  tablesBuilt: i32;
}

export function state(): State {
  return changetype<State>(STATE_START);
}

/**
 * At least 57 bits from `position` on. Those past the end of the input are garbage, so a reader compares its position
 * with the end before it acts on what it has read.
 */
// @inline
export function peek(position: i32): u64 {
  return load<u64>(position >>> 3) >> (position & 7);
}
