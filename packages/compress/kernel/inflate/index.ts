// The kernel that decodes DEFLATE. `fast-inflater.ts` calls it.
import { fillCrcTables } from "../shared/crc32";
import { WINDOW_BYTES } from "../shared/format";
import { INPUT, MEMORY_END, OUTPUT } from "./layout";
import { fillPatterns, readCodedBlock, readStoredBlock } from "./read-block";
import { readHeader } from "./read-header";
import { AT_HEADER, CONTINUE, DONE, IN_STORED_BLOCK, PAUSED, state } from "./state";
import { fillMeanings } from "./tables";

export { crc32 } from "../shared/crc32";
export { INPUT_BYTES, OUTPUT, STATE_END, STATE_START } from "./layout";

/** A block can be a dozen bytes with no output, and its tables take microseconds, so they too end a step. */
const TABLES_PER_STEP = 256;

memory.grow((MEMORY_END >> 16) + 1 - memory.size());
fillCrcTables();
fillMeanings();
fillPatterns();

/** Begins a stream. */
export function start(): void {
  state().position = INPUT << 3;
  state().end = INPUT << 3;
  state().oldest = OUTPUT;
  state().stage = AT_HEADER;
  state().tablesBuilt = 0;
}

/** Makes room for up to `INPUT_BYTES` after what is unread, and returns the address for them. */
export function addInput(length: i32): i32 {
  const first = state().position >> 3;
  const kept = (state().end >> 3) - first;
  memory.copy(INPUT, first, kept);
  state().position = (INPUT << 3) | (state().position & 7);
  state().end = (INPUT + kept + length) << 3;
  return INPUT + kept;
}

/** Decodes a bounded amount to `OUTPUT`, and returns why it stopped. */
export function step(): i32 {
  const lastTable = state().tablesBuilt + TABLES_PER_STEP;
  state().output = OUTPUT;
  let status = CONTINUE;
  while (status === CONTINUE) {
    if (state().stage === AT_HEADER) {
      status = state().tablesBuilt === lastTable ? PAUSED : readHeader();
      continue;
    }
    status = state().stage === IN_STORED_BLOCK ? readStoredBlock() : readCodedBlock();
    if (status !== CONTINUE) break;
    if (state().isLastBlock) return DONE;
    state().stage = AT_HEADER;
  }
  const kept = min(state().output - state().oldest, WINDOW_BYTES);
  state().oldest = OUTPUT - kept;
  memory.copy(OUTPUT - kept, state().output - kept, kept);
  return status;
}

/** How many bytes the last step wrote. */
export function outputLength(): i32 {
  return state().output - OUTPUT;
}

/** How many whole bytes of input are unread. */
export function unreadLength(): i32 {
  return (state().end - state().position) >> 3;
}

export function tablesBuilt(): i32 {
  return state().tablesBuilt;
}
