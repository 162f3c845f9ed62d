// The kernel that encodes DEFLATE. `fast-deflater.ts` calls it.
import { fillCrcTables } from "../shared/crc32";
import { guessCosts, learnCosts } from "./costs";
import { HASHED_BYTES, linkPositions } from "./find-match";
import {
  DATA,
  HEADS,
  KEPT_BYTES,
  LINKS,
  LOOKAHEAD_BYTES,
  MAX_HASH_BITS,
  MAX_SHORT_HASH_BITS,
  MEMORY_END,
  OUTPUT,
  SEGMENT_BYTES,
  SHORT_HEADS,
  STATE_START,
  TOKENS,
} from "./layout";
import { parse } from "./parse";
import { endChunk } from "./split-blocks";
import { state } from "./state";
import { fillTokenTables } from "./tokens";
import { padToByte } from "./write-bits";
import { fillFixedCodes, writeBlock, writeStored } from "./write-block";

export { crc32 } from "../shared/crc32";
export { INPUT, OUTPUT, SEGMENT_BYTES, STATE_END, STATE_START } from "./layout";

/** How many candidates one step may try. That is a few milliseconds of work. */
const EFFORT_PER_STEP = 600_000;

// The settings of levels 0 to 9. `State` says what they mean.
const DEPTHS = memory.data<u16>([0, 3, 6, 12, 20, 40, 128, 300, 1000, 4000]);
const ENOUGH_LENGTHS = memory.data<u16>([0, 32, 32, 64, 64, 128, 258, 258, 258, 258]);
const LAZY_LENGTHS = memory.data<u16>([0, 4, 4, 5, 8, 16, 32, 64, 258, 258]);

memory.grow((MEMORY_END >> 16) + 1 - memory.size());
fillCrcTables();
fillTokenTables();
fillFixedCodes();

/** Begins a stream whose first segment has `length` bytes. */
export function start(level: i32, length: i32): void {
  memory.fill(STATE_START, 0, TOKENS - STATE_START);
  state().level = level;
  state().depth = load<u16>(DEPTHS + 2 * level);
  state().enoughLength = load<u16>(ENOUGH_LENGTHS + 2 * level);
  state().lazyLength = load<u16>(LAZY_LENGTHS + 2 * level);
  const hashBits = min(34 - clz(length), MAX_HASH_BITS);
  const shortHashBits = min(hashBits, MAX_SHORT_HASH_BITS);
  state().hashShift = 32 - hashBits;
  state().shortHashShift = 32 - shortHashBits;
  memory.fill(HEADS, 0, 4 << hashBits);
  memory.fill(SHORT_HEADS, 0, 2 << shortHashBits);
  guessCosts();
  // The first position is more than a window from 0, so a cleared head leads nowhere.
  state().oldest = KEPT_BYTES;
  state().blockStart = KEPT_BYTES;
  state().chunkStart = KEPT_BYTES;
  state().position = KEPT_BYTES;
  state().linkedEnd = KEPT_BYTES;
  state().chunkTokens = TOKENS;
  state().tokensEnd = TOKENS;
}

/** Takes the `length` bytes at `INPUT`. They are a whole segment, unless they are the last. */
export function addSegment(length: i32, isLast: bool): void {
  state().end = KEPT_BYTES + length;
  state().isLastSegment = isLast;
  if (state().level) linkPositions(state().end - (HASHED_BYTES - 1));
}

/** Does a bounded amount of work, which may write to `OUTPUT`. Returns whether the segment is finished. */
export function step(): bool {
  const isLast = state().isLastSegment !== 0;
  state().output = OUTPUT;
  if (!state().level) {
    writeStored(KEPT_BYTES, state().end, isLast);
    return true;
  }
  const end = state().end - (isLast ? 0 : LOOKAHEAD_BYTES);
  state().effortLeft = EFFORT_PER_STEP;
  while (state().position < end) {
    parse(end);
    if (state().effortLeft <= 0 && state().position < end) return false;
    endChunk();
    if (state().position < state().end) learnCosts();
  }
  if (isLast) {
    writeBlock(true);
    padToByte();
    return true;
  }
  // A block that barely shrinks may be best stored, which needs its bytes.
  const blockTokens = (state().tokensEnd - TOKENS) >> 2;
  if (4 * blockTokens > 3 * (state().position - state().blockStart)) writeBlock(false);
  slideWindow();
  return true;
}

function slideWindow(): void {
  memory.copy(DATA, DATA + SEGMENT_BYTES, KEPT_BYTES);
  memory.copy(LINKS, LINKS + 2 * SEGMENT_BYTES, 2 * KEPT_BYTES);
  state().origin += SEGMENT_BYTES;
  state().oldest = 0;
  state().blockStart -= SEGMENT_BYTES;
  state().chunkStart -= SEGMENT_BYTES;
  state().position -= SEGMENT_BYTES;
  state().linkedEnd -= SEGMENT_BYTES;
}

/** How many bytes the last step wrote. */
export function outputLength(): i32 {
  return state().output - OUTPUT;
}
