// The header of a block, from RFC 1951, sections 3.2.3 to 3.2.7.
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
  MAX_LENGTH_CODE_BITS,
  REPEAT_PREVIOUS,
  REPEAT_ZERO_LONG,
  STORED,
  SYMBOLS,
} from "../shared/format";
import {
  CODE_LENGTH_TABLE,
  DISTANCE_ROOT_BITS,
  DISTANCE_TABLE,
  LENGTHS,
  LITERAL_ROOT_BITS,
  LITERAL_TABLE,
} from "./layout";
import { CONTINUE, IN_CODED_BLOCK, IN_STORED_BLOCK, INVALID, NEEDS_INPUT, peek, state } from "./state";
import { buildTable, extraOf } from "./tables";

function take(count: i32): i32 {
  const bits = <i32>peek(state().position);
  state().position += count;
  return bits & ((1 << count) - 1);
}

/** Reads a whole header, or none of it if the input ends inside it. */
export function readHeader(): i32 {
  const start = state().position;
  state().isLastBlock = take(1);
  const type = take(2);
  const isValid =
    type === STORED ? readStoredLength() : type === FIXED ? useFixedCodes() : type === DYNAMIC && readCodes();
  if (state().position > state().end) {
    state().position = start;
    return NEEDS_INPUT;
  }
  state().stage = type === STORED ? IN_STORED_BLOCK : IN_CODED_BLOCK;
  return isValid ? CONTINUE : INVALID;
}

function readStoredLength(): bool {
  take(-state().position & 7);
  state().storedBytesLeft = take(16);
  return (state().storedBytesLeft ^ take(16)) === 0xffff;
}

function useFixedCodes(): bool {
  if (state().hasFixedTables) return true;
  state().hasFixedTables = 1;
  state().tablesBuilt++;
  fillFixedLengths(LENGTHS);
  return buildTables(FIRST_DISTANCE, FIRST_CODE_LENGTH);
}

/** The lengths of the distance code stand at `FIRST_DISTANCE`. */
function buildTables(literalEnd: i32, distanceEnd: i32): bool {
  return (
    buildTable(LITERAL_TABLE, LITERAL_ROOT_BITS, 0, literalEnd) &&
    buildTable(DISTANCE_TABLE, DISTANCE_ROOT_BITS, FIRST_DISTANCE, distanceEnd)
  );
}

function readCodes(): bool {
  state().hasFixedTables = 0;
  state().tablesBuilt++;
  const literals = FIRST_LENGTH + take(5);
  const distances = 1 + take(5);
  const codeLengths = 4 + take(4);
  if (literals > LAST_LENGTH + 1 || FIRST_DISTANCE + distances > LAST_DISTANCE + 1) return false;
  for (let index = 0; index < CODE_LENGTH_SYMBOLS; index++) {
    const length = take(index < codeLengths ? 3 : 0);
    store<u8>(load<u8>(CODE_LENGTH_ORDER + index), length, LENGTHS + FIRST_CODE_LENGTH);
  }
  if (!buildTable(CODE_LENGTH_TABLE, MAX_LENGTH_CODE_BITS, FIRST_CODE_LENGTH, SYMBOLS)) return false;
  if (!readLengths(literals + distances) || !load<u8>(LENGTHS + END_OF_BLOCK)) return false;
  memory.copy(LENGTHS + FIRST_DISTANCE, LENGTHS + literals, distances);
  return buildTables(literals, FIRST_DISTANCE + distances);
}

function readLengths(count: i32): bool {
  let position = state().position;
  let index = 0;
  while (index < count) {
    const bits = peek(position);
    const entry = load<u32>((<i32>bits & ((1 << MAX_LENGTH_CODE_BITS) - 1)) << 2, CODE_LENGTH_TABLE);
    const symbol = <i32>(entry >> 16);
    position += entry & 63;
    if (symbol < REPEAT_PREVIOUS) {
      store<u8>(index++, symbol, LENGTHS);
      continue;
    }
    if (symbol === REPEAT_PREVIOUS && !index) break;
    const length = i8x16.splat(symbol === REPEAT_PREVIOUS ? load<u8>(index, LENGTHS - 1) : 0);
    const end = index + (symbol === REPEAT_ZERO_LONG ? 11 : 3) + extraOf(entry, bits);
    for (; index < end; index += 16) v128.store(index, length, LENGTHS);
    index = end;
  }
  state().position = position;
  return index === count;
}
