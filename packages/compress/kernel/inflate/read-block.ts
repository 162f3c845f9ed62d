// The data of a block, from RFC 1951, sections 3.2.4 and 3.2.5.
import {
  DISTANCE_ROOT_BITS,
  DISTANCE_TABLE,
  LITERAL_ROOT_BITS,
  LITERAL_TABLE,
  OUTPUT_END,
  PATTERNS,
} from "./layout";
import { CONTINUE, INVALID, NEEDS_INPUT, PAUSED, peek, state } from "./state";
import { extraOf, IS_END, IS_INVALID, IS_LITERAL, IS_SUBTABLE, inSubtable } from "./tables";

/** Row `n` is the shuffle that repeats the first `n` bytes of a vector. */
export function fillPatterns(): void {
  for (let at = 16; at < 256; at++) store<u8>(at, (at & 15) % (at >> 4), PATTERNS);
}

export function readStoredBlock(): i32 {
  const available = (state().end - state().position) >> 3;
  const length = min(min(state().storedBytesLeft, available), max(0, OUTPUT_END - state().output));
  memory.copy(state().output, state().position >> 3, length);
  state().output += length;
  state().position += length << 3;
  state().storedBytesLeft -= length;
  return !state().storedBytesLeft ? CONTINUE : length === available ? NEEDS_INPUT : PAUSED;
}

// @inline
function literalEntry(bits: u64): u32 {
  return load<u32>((<i32>bits & ((1 << LITERAL_ROOT_BITS) - 1)) << 2, LITERAL_TABLE);
}

/** Copies whole vectors, so it writes up to 31 bytes too many. */
// @inline
function copyMatch(output: i32, length: i32, distance: i32): void {
  const from = output - distance;
  if (distance >= 16) {
    v128.store(output, v128.load(from));
    v128.store(output, v128.load(from, 16), 16);
    for (let at = 32; at < length; at += 16) v128.store(output + at, v128.load(from + at));
  } else {
    const pattern = v128.swizzle(v128.load(from), v128.load(distance << 4, PATTERNS));
    const step = 15 - <i32>load<u8>(distance << 4, PATTERNS + 15);
    for (let at = 0; at < length; at += step) v128.store(output + at, pattern);
  }
}

/**
 * Decodes symbols until the block, the input or the room for output ends. The position only moves past a whole literal
 * or match, so there is nothing else to resume. The next entry is looked up from the bits in hand, which keeps the
 * load of new bits off the critical path.
 */
export function readCodedBlock(): i32 {
  const end = state().end;
  let position = state().position;
  let output = state().output;
  let bits = peek(position);
  let entry = literalEntry(bits);
  let status = PAUSED;
  while (output < OUTPUT_END) {
    let next = position + <i32>(entry & 63);
    if (entry & IS_LITERAL) {
      if (next > end) {
        status = NEEDS_INPUT;
        break;
      }
      store<u8>(output++, entry >> 16);
      entry = literalEntry(bits >> entry);
      position = next;
      bits = peek(position);
      continue;
    }
    if (entry & (IS_SUBTABLE | IS_END | IS_INVALID)) {
      if (entry & IS_SUBTABLE) {
        entry = load<u32>(inSubtable(entry, bits, LITERAL_ROOT_BITS), LITERAL_TABLE);
        continue;
      }
      status = next > end ? NEEDS_INPUT : entry & IS_END ? CONTINUE : INVALID;
      if (status === CONTINUE) position = next;
      break;
    }

    const length = <i32>(entry >> 16) + extraOf(entry, bits);
    bits >>= entry;
    entry = load<u32>((<i32>bits & ((1 << DISTANCE_ROOT_BITS) - 1)) << 2, DISTANCE_TABLE);
    if (entry & IS_SUBTABLE) {
      entry = load<u32>(inSubtable(entry, bits, DISTANCE_ROOT_BITS), DISTANCE_TABLE);
      // After so long a code, too few bits could be left for the next look-up.
      bits = peek(next);
    }
    const distance = <i32>(entry >> 16) + extraOf(entry, bits);
    next += entry & 63;
    // An invalid entry gives the distance 0, which wraps around here.
    if (next > end || <u32>(distance - 1) >= <u32>(output - state().oldest)) {
      status = next > end ? NEEDS_INPUT : INVALID;
      break;
    }
    entry = literalEntry(bits >> entry);
    position = next;
    bits = peek(position);
    copyMatch(output, length, distance);
    output += length;
  }
  state().position = position;
  state().output = output;
  return status;
}
