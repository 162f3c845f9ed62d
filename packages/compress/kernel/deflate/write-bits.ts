import { FIRST_DISTANCE } from "../shared/format";
import { state } from "./state";
import { NO_DISTANCE } from "./tokens";

/** Writes up to 24 bits. */
export function writeBits(value: i32, count: i32): void {
  const bits = state().bits | (value << state().bitCount);
  const total = state().bitCount + count;
  store<i32>(state().output, bits);
  state().output += total >> 3;
  state().bits = bits >>> (total & ~7);
  state().bitCount = total & 7;
}

export function padToByte(): void {
  writeBits(0, -state().bitCount & 7);
}

/** A symbol's code from `assignCodes`, followed by its extra bits. */
// @inline
function withExtra(entry: u32, extra: u32): u64 {
  return (entry >> 16) | (extra << (entry >> 8));
}

/** Writes the tokens from `at` up to `end`. A token has at most 48 bits, so one store writes it. */
export function writeTokens(codes: i32, at: i32, end: i32): void {
  store<i32>(codes, 0, (FIRST_DISTANCE + NO_DISTANCE) << 2);
  let output = state().output;
  let bits = <u64>state().bits;
  let count = state().bitCount;
  for (; at < end; at += 4) {
    const token = load<u32>(at);
    const first = load<u32>(codes + ((token & 511) << 2));
    const second = load<u32>(codes + (((token >> 14) & 31) << 2), FIRST_DISTANCE << 2);
    const both = withExtra(first, (token >> 9) & 31) | (withExtra(second, token >> 19) << first);
    bits |= both << count;
    count += (first + second) & 63;
    store<u64>(output, bits);
    output += count >> 3;
    bits >>= count & ~7;
    count &= 7;
  }
  state().output = output;
  state().bits = <i32>bits;
  state().bitCount = count;
}
