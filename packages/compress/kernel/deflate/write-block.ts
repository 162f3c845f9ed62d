// Writes a block in the shortest of its three forms (RFC 1951, sections 3.2.3 to 3.2.7).
import {
  CODE_LENGTH_ORDER,
  CODE_LENGTH_SYMBOLS,
  DYNAMIC,
  END_OF_BLOCK,
  FIRST_CODE_LENGTH,
  FIRST_DISTANCE,
  FIRST_LENGTH,
  FIXED,
  fillFixedLengths,
  LAST_DISTANCE,
  LAST_LENGTH,
  MAX_CODE_BITS,
  MAX_LENGTH_CODE_BITS,
  MAX_STORED_BYTES,
  REPEAT_PREVIOUS,
  REPEAT_ZERO,
  REPEAT_ZERO_LONG,
  STORED,
  SYMBOLS,
} from "../shared/format";
import { assignCodes, chooseLengths } from "./huffman";
import {
  BLOCK_COUNTS,
  CODES,
  DATA,
  FIXED_CODES,
  FIXED_LENGTHS,
  LENGTHS,
  RUNS,
  SYMBOL_TABLE_BYTES,
  TOKENS,
} from "./layout";
import { state } from "./state";
import { padToByte, writeBits, writeTokens } from "./write-bits";

export function fillFixedCodes(): void {
  fillFixedLengths(FIXED_LENGTHS);
  assignCodes(FIXED_CODES, FIXED_LENGTHS, 0, FIRST_DISTANCE);
  assignCodes(FIXED_CODES, FIXED_LENGTHS, FIRST_DISTANCE, FIRST_CODE_LENGTH);
}

/** Stores the data from `start` up to `end`, in as many blocks as it needs. */
export function writeStored(start: i32, end: i32, isLast: bool): void {
  do {
    const length = min(end - start, MAX_STORED_BYTES);
    writeBits((STORED << 1) | <i32>(isLast && start + length === end), 3);
    padToByte();
    writeBits(length, 16);
    writeBits(length ^ 0xffff, 16);
    memory.copy(state().output, DATA + start, length);
    state().output += length;
    start += length;
  } while (start < end);
}

/** Writes the tokens before the open chunk as a block, and begins the next block. */
export function writeBlock(isLast: bool): void {
  store<i32>(END_OF_BLOCK << 2, 1, BLOCK_COUNTS);
  memory.fill(LENGTHS, 0, SYMBOLS);
  let dynamicBits =
    chooseLengths(0, LAST_LENGTH + 1, MAX_CODE_BITS) +
    chooseLengths(FIRST_DISTANCE, LAST_DISTANCE + 1, MAX_CODE_BITS);
  const literalEnd = usedEnd(LAST_LENGTH);
  const distanceEnd = usedEnd(LAST_DISTANCE);
  const runsEnd = listRuns(listRuns(RUNS, 0, literalEnd), FIRST_DISTANCE, distanceEnd);
  dynamicBits += chooseLengths(FIRST_CODE_LENGTH, SYMBOLS, MAX_LENGTH_CODE_BITS);
  let codeLengths = CODE_LENGTH_SYMBOLS;
  while (!orderedLength(codeLengths - 1)) codeLengths--;
  dynamicBits += 5 + 5 + 4 + 3 * codeLengths;

  const fixedBits = countFixedBits();
  const start = state().blockStart;
  const storedBits = 8 * (state().chunkStart - start) + 32 + ((5 - state().bitCount) & 7);
  // A block that began before the data that is kept cannot be stored.
  if (start >= 0 && storedBits < min(fixedBits, dynamicBits)) writeStored(start, state().chunkStart, isLast);
  else if (fixedBits <= dynamicBits) {
    writeBits((FIXED << 1) | <i32>isLast, 3);
    writeContent(FIXED_CODES);
  } else {
    writeBits((DYNAMIC << 1) | <i32>isLast, 3);
    writeBits(literalEnd - FIRST_LENGTH, 5);
    writeBits(distanceEnd - FIRST_DISTANCE - 1, 5);
    writeBits(codeLengths - 4, 4);
    for (let index = 0; index < codeLengths; index++) writeBits(orderedLength(index), 3);
    assignCodes(CODES, LENGTHS, 0, literalEnd);
    assignCodes(CODES, LENGTHS, FIRST_DISTANCE, distanceEnd);
    assignCodes(CODES, LENGTHS, FIRST_CODE_LENGTH, SYMBOLS);
    writeRuns(runsEnd);
    writeContent(CODES);
  }

  memory.fill(BLOCK_COUNTS, 0, SYMBOL_TABLE_BYTES);
  const waiting = state().tokensEnd - state().chunkTokens;
  memory.copy(TOKENS, state().chunkTokens, waiting);
  state().chunkTokens = TOKENS;
  state().tokensEnd = TOKENS + waiting;
  state().blockStart = state().chunkStart;
}

function writeContent(codes: i32): void {
  writeTokens(codes, TOKENS, state().chunkTokens);
  const entry = load<u32>(codes, END_OF_BLOCK << 2);
  writeBits(entry >> 16, entry & 63);
}

function countFixedBits(): i32 {
  let bits = 0;
  for (let symbol = 0; symbol <= LAST_DISTANCE; symbol++)
    bits += load<i32>(symbol << 2, BLOCK_COUNTS) * load<u8>(symbol << 2, FIXED_CODES);
  return bits;
}

/** The symbol after the last one, up to `last`, that has a code. */
function usedEnd(last: i32): i32 {
  while (!load<u8>(last, LENGTHS)) last--;
  return last + 1;
}

function orderedLength(index: i32): i32 {
  return load<u8>(load<u8>(CODE_LENGTH_ORDER + index), LENGTHS + FIRST_CODE_LENGTH);
}

/** Lists and counts the code length symbols that describe the symbols up to `end`. Returns the end of the list. */
function listRuns(runs: i32, symbol: i32, end: i32): i32 {
  for (let previous = -1; symbol < end; runs += 4) {
    const length = <i32>load<u8>(symbol, LENGTHS);
    const most = min(end - symbol, !length ? 138 : length === previous ? 6 : 1);
    let run = 1;
    while (run < most && <i32>load<u8>(symbol + run, LENGTHS) === length) run++;
    if (run < 3) run = 1;
    const kind = run === 1 ? length : length ? REPEAT_PREVIOUS : run < 11 ? REPEAT_ZERO : REPEAT_ZERO_LONG;
    const extra = run - (run === 1 ? 1 : run < 11 ? 3 : 11);
    const listed = FIRST_CODE_LENGTH + kind;
    store<i32>(runs, listed | (extra << 16));
    store<i32>(listed << 2, load<i32>(listed << 2, BLOCK_COUNTS) + 1, BLOCK_COUNTS);
    previous = length;
    symbol += run;
  }
  return runs;
}

function writeRuns(end: i32): void {
  for (let at = RUNS; at < end; at += 4) {
    const entry = load<u32>((<i32>load<u16>(at)) << 2, CODES);
    writeBits((entry >> 16) | ((<u32>load<u16>(at, 2)) << (entry >> 8)), entry & 63);
  }
}
