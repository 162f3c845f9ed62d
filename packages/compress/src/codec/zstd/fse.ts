// RFC 8878, section 4.1: Finite State Entropy.
import { bitsAt, check } from "./bits.js";

export interface FseTable {
  /** How many bits a state has. */
  readonly accuracy: number;
  /** For each state, `baseline << 16 | symbol << 8 | bits`. The next state is the baseline plus so many bits. */
  readonly states: Int32Array;
}

/** The probability of a symbol that is rarer than one state's worth. */
const LESS_THAN_ONE = -1;

/** `probabilities` must add up to the number of states. */
export function buildFseTable(probabilities: readonly number[], accuracy: number): FseTable {
  const size = 1 << accuracy;
  const states = new Int32Array(size);
  let spreadEnd = size;
  for (let symbol = 0; symbol < probabilities.length; symbol++)
    if (probabilities[symbol] === LESS_THAN_ONE) states[--spreadEnd] = symbol;
  const step = (size >> 1) + (size >> 3) + 3;
  for (let symbol = 0, state = 0; symbol < probabilities.length; symbol++) {
    for (let count = probabilities[symbol]!; count > 0; count--) {
      states[state] = symbol;
      do state = (state + step) & (size - 1);
      while (state >= spreadEnd);
    }
  }
  const ranks = probabilities.map(Math.abs);
  for (let state = 0; state < size; state++) {
    const symbol = states[state]!;
    const rank = ranks[symbol]!++;
    const bits = accuracy - (31 - Math.clz32(rank));
    states[state] = (((rank << bits) - size) << 16) | (symbol << 8) | bits;
  }
  return { accuracy, states };
}

/** Reads the description of a table at the byte `start`. The caller checks the `end` that it returns. */
export function readFseTable(
  view: DataView,
  start: number,
  maxAccuracy: number,
  symbolCount: number,
): { table: FseTable; end: number } {
  const accuracy = 5 + bitsAt(view, 8 * start, 4);
  check(accuracy <= maxAccuracy, "An FSE table has too many states.");
  const probabilities: number[] = [];
  let bit = 8 * start + 4;
  for (let left = 1 << accuracy; left > 0; ) {
    // A value is from 0 to `left + 1`. The codes that this leaves unused make the smallest values a bit shorter.
    const width = 32 - Math.clz32(left + 1);
    const shortValues = (1 << width) - 2 - left;
    let value = bitsAt(view, bit, width - 1);
    bit += width - 1;
    if (value >= shortValues && bitsAt(view, bit++, 1)) value += (1 << (width - 1)) - shortValues;
    probabilities.push(value - 1);
    left -= Math.abs(value - 1);
    for (let zeros = 3; value === 1 && zeros === 3 && probabilities.length <= symbolCount; bit += 2) {
      zeros = bitsAt(view, bit, 2);
      for (let count = 0; count < zeros; count++) probabilities.push(0);
    }
    check(probabilities.length <= symbolCount, "An FSE table has too many symbols.");
  }
  return { table: buildFseTable(probabilities, accuracy), end: (bit + 7) >> 3 };
}
