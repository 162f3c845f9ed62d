// Turns bytes into literals and matches, with the lazy matching of RFC 1951, section 4.
import { MIN_MATCH } from "../shared/format";
import { findMatch, findShortMatch } from "./find-match";
import { CHUNK_TOKENS, DATA } from "./layout";
import { state } from "./state";
import { literalToken, matchToken } from "./tokens";

/** Further back, a match of three bytes costs more than its literals. */
const FARTHEST_SHORT_MATCH = 4096;

/** Whether `later` is worth the literal before it. A byte of length saves about 4 bits. */
// @inline
function isBetter(later: i32, match: i32): bool {
  return 4 * ((later >> 16) - (match >> 16)) + clz(later & 0xffff) - clz(match & 0xffff) > 2;
}

/** Adds tokens until the chunk is full, `end` is reached or the step's effort is spent. */
export function parse(end: i32): void {
  const tokensLimit = state().chunkTokens + 4 * CHUNK_TOKENS;
  let tokens = state().tokensEnd;
  let position = state().position;
  while (position < end && tokens < tokensLimit && state().effortLeft > 0) {
    let match = findMatch(position, MIN_MATCH, state().depth);
    if (!match && position + MIN_MATCH <= state().end) {
      const distance = findShortMatch(position, FARTHEST_SHORT_MATCH);
      if (distance) match = (MIN_MATCH << 16) | distance;
    }
    while (match && match >> 16 < state().lazyLength) {
      const later = findMatch(position + 1, match >> 16, state().depth >> 1);
      if (!later || !isBetter(later, match)) break;
      store<i32>(tokens, literalToken(load<u8>(position++, DATA)));
      tokens += 4;
      match = later;
    }
    if (match) {
      store<i32>(tokens, matchToken(match >> 16, match & 0xffff));
      position += match >> 16;
    } else store<i32>(tokens, literalToken(load<u8>(position++, DATA)));
    tokens += 4;
  }
  state().tokensEnd = tokens;
  state().position = position;
}
