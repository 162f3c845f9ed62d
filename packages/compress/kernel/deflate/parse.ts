// Turns bytes into literals and matches, with the lazy matching of RFC 1951, section 4.
import { MIN_MATCH } from "../shared/format";
import { literalCost, matchCost } from "./costs";
import { distanceOf, findMatch, findShortMatch, lengthOf } from "./find-match";
import { CHUNK_TOKENS, DATA } from "./layout";
import { state } from "./state";
import { literalToken, matchToken } from "./tokens";

/** A match up to this length may cost more than its literals. */
const DOUBTFUL_LENGTH = 4;
/** What such a match must save, since it may hide the start of a better one. */
const LEAST_SAVING = 7;
/** About what it costs to cover one more byte. */
const BYTE_COST = 18;

// @inline
function costOf(match: i32): i32 {
  return matchCost(lengthOf(match), distanceOf(match));
}

// @inline
function beatsLiterals(match: i32, position: i32): bool {
  if (lengthOf(match) > DOUBTFUL_LENGTH) return true;
  const fourth = literalCost(position + 3) * (lengthOf(match) - MIN_MATCH);
  const literals = literalCost(position) + literalCost(position + 1) + literalCost(position + 2) + fourth;
  return literals - costOf(match) >= LEAST_SAVING;
}

/** Whether a literal and then `later` beat `match`. */
// @inline
function isWorthWaiting(later: i32, match: i32, position: i32): bool {
  const gainedBytes = 1 + lengthOf(later) - lengthOf(match);
  return literalCost(position) + costOf(later) - costOf(match) < BYTE_COST * gainedBytes;
}

/** Adds tokens until the chunk is full, `end` is reached or the step's effort is spent. */
export function parse(end: i32): void {
  const tokensLimit = state().chunkTokens + 4 * CHUNK_TOKENS;
  let tokens = state().tokensEnd;
  let position = state().position;
  for (; position < end && tokens < tokensLimit && state().effortLeft > 0; tokens += 4) {
    let match = findMatch(position, MIN_MATCH, state().depth);
    if (!match) match = findShortMatch(position);
    if (!match || !beatsLiterals(match, position)) {
      store<i32>(tokens, literalToken(load<u8>(position++, DATA)));
      continue;
    }
    for (; lengthOf(match) < state().lazyLength; tokens += 4) {
      const later = findMatch(position + 1, lengthOf(match), state().depth >> 1);
      if (!later || !isWorthWaiting(later, match, position)) break;
      store<i32>(tokens, literalToken(load<u8>(position++, DATA)));
      match = later;
    }
    store<i32>(tokens, matchToken(lengthOf(match), distanceOf(match)));
    position += lengthOf(match);
  }
  state().tokensEnd = tokens;
  state().position = position;
}
