// Estimates what a literal or a match will cost, from the counts of the open block. The unit is a quarter of a bit.
import { FIRST_CODE_LENGTH, FIRST_DISTANCE } from "../shared/format";
import { BLOCK_COUNTS, COSTS, DATA, EXTRA_BITS, LENGTH_TOKENS } from "./layout";
import { distanceSymbol } from "./tokens";

// What a code costs before anything has been counted. They suit text.
const FIRST_LITERAL_COST: u8 = 21;
const FIRST_DISTANCE_COST = 16;

// What a code costs at most, so that a symbol that has not been used yet gets its chance.
const MOST_LITERAL_COST = 48;
const MOST_DISTANCE_COST = 36;

export function guessCosts(): void {
  memory.fill(COSTS, FIRST_LITERAL_COST, FIRST_DISTANCE);
  for (let symbol = FIRST_DISTANCE; symbol < FIRST_CODE_LENGTH; symbol++)
    setCost(symbol, FIRST_DISTANCE_COST);
}

export function learnCosts(): void {
  learnAlphabet(0, FIRST_DISTANCE, MOST_LITERAL_COST);
  learnAlphabet(FIRST_DISTANCE, FIRST_CODE_LENGTH, MOST_DISTANCE_COST);
}

function setCost(symbol: i32, codeCost: i32): void {
  store<u8>(symbol, codeCost + 4 * load<u8>(symbol, EXTRA_BITS), COSTS);
}

/** Four times the logarithm, plus a constant: the exponent of a float and the start of its fraction. */
function logarithm(value: i32): i32 {
  return reinterpret<i32>(<f32>value) >> 21;
}

function learnAlphabet(first: i32, end: i32, most: i32): void {
  let total = 1;
  for (let symbol = first; symbol < end; symbol++) total += load<i32>(symbol << 2, BLOCK_COUNTS);
  for (let symbol = first; symbol < end; symbol++) {
    const count = load<i32>(symbol << 2, BLOCK_COUNTS);
    setCost(symbol, min(logarithm(2 * total) - logarithm(2 * count + 1), most));
  }
}

// @inline
export function literalCost(position: i32): i32 {
  return load<u8>(load<u8>(position, DATA), COSTS);
}

// @inline
export function matchCost(length: i32, distance: i32): i32 {
  const lengthCost = <i32>load<u8>(load<i32>(length << 2, LENGTH_TOKENS) & 511, COSTS);
  return lengthCost + load<u8>(distanceSymbol(distance), COSTS + FIRST_DISTANCE);
}
