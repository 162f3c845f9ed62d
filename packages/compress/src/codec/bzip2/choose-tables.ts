import { GROUP_SIZE, MIN_TABLES } from "./format.js";
import { codeLengths } from "./huffman.js";

/** Another table pays for its own description from each of these symbol counts on. */
const TABLE_THRESHOLDS = [200, 600, 1200, 2400];
const REFINEMENTS = 4;

/** A group costs at most 50 × 17 bits, so three costs fit in one integer and are summed together. */
const COST_BITS = 10;
const COST_MASK = 1023;
const UNFAVOURED_LENGTH = 15;

/** Starts each table off favouring one slice of the alphabet, the slices about equally frequent. */
function initialTables(symbols: Uint16Array, alphabet: number, count: number): Uint8Array[] {
  const frequencies = new Int32Array(alphabet);
  for (let i = 0; i < symbols.length; i++) frequencies[symbols[i]!]!++;
  let remaining = symbols.length;
  let next = 0;
  return Array.from({ length: count }, (_, table) => {
    const lengths = new Uint8Array(alphabet).fill(UNFAVOURED_LENGTH);
    const goal = remaining - remaining / (count - table);
    for (
      const first = next;
      next < alphabet && (next === first || remaining - frequencies[next]! / 2 >= goal);
      next++
    ) {
      lengths[next] = 0;
      remaining -= frequencies[next]!;
    }
    return lengths;
  });
}

/** Gives each group its cheapest table, and counts the symbols that each table then has to code. */
function assignGroups(symbols: Uint16Array, tables: Uint8Array[], selectors: Uint8Array): Int32Array[] {
  const alphabet = tables[0]!.length;
  const packed = new Int32Array(2 * alphabet);
  for (const [table, lengths] of tables.entries()) {
    for (let symbol = 0; symbol < alphabet; symbol++) {
      packed[2 * symbol + (table & 1)]! |= lengths[symbol]! << (COST_BITS * (table >> 1));
    }
  }
  const frequencies = tables.map(() => new Int32Array(alphabet));
  for (let group = 0; group < selectors.length; group++) {
    const start = group * GROUP_SIZE;
    const end = Math.min(start + GROUP_SIZE, symbols.length);
    let even = 0;
    let odd = 0;
    for (let i = start; i < end; i++) {
      const at = 2 * symbols[i]!;
      even = (even + packed[at]!) | 0;
      odd = (odd + packed[at + 1]!) | 0;
    }
    let best = 0;
    for (let table = 0, bestCost = COST_MASK; table < tables.length; table++) {
      const cost = ((table & 1 ? odd : even) >> (COST_BITS * (table >> 1))) & COST_MASK;
      if (cost < bestCost) {
        best = table;
        bestCost = cost;
      }
    }
    selectors[group] = best;
    const counts = frequencies[best]!;
    for (let i = start; i < end; i++) counts[symbols[i]!]!++;
  }
  return frequencies;
}

/** The code lengths of each table, and the table of each group. */
export function chooseTables(
  symbols: Uint16Array,
  alphabet: number,
): { tables: Uint8Array[]; selectors: Uint8Array } {
  const count = MIN_TABLES + TABLE_THRESHOLDS.filter((threshold) => symbols.length >= threshold).length;
  const selectors = new Uint8Array(Math.ceil(symbols.length / GROUP_SIZE));
  let tables = initialTables(symbols, alphabet, count);
  for (let round = 0; round < REFINEMENTS; round++)
    tables = assignGroups(symbols, tables, selectors).map(codeLengths);
  return { tables, selectors };
}
