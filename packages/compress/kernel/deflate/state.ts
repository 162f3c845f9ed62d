import { STATE_START } from "./layout";

@unmanaged
class State {
  level: i32;
  /** How many candidates one search may try. */
  depth: i32;
  /** A match this long ends a search. */
  enoughLength: i32;
  /** A match shorter than this is compared with one that starts a byte later. */
  lazyLength: i32;
  /** How many bits of a hash to drop. A small input has small tables, which are quick to clear. */
  hashShift: i32;
  shortHashShift: i32;
  /** What to add to a position to count it from before the stream's start. It may wrap around. */
  origin: i32;
  isLastSegment: i32;

  // Positions in the data.
  oldest: i32;
  blockStart: i32;
  chunkStart: i32;
  position: i32;
  linkedEnd: i32;
  end: i32;

  // Addresses among the tokens.
  chunkTokens: i32;
  tokensEnd: i32;

  /** How many more candidates this step may try. */
  effortLeft: i32;

  /** The address of the next byte of output. */
  output: i32;
  /** The bits that do not fill a byte yet. */
  bits: i32;
  bitCount: i32;
}

export function state(): State {
  return changetype<State>(STATE_START);
}
