import { WINDOW_BYTES } from "../shared/format";
import { SHARED_END } from "../shared/layout";

/** Input arrives in segments of this size, but for the last. */
export const SEGMENT_BYTES = 131_072;
/** The end of a segment waits for the next one, so that no match is cut short. */
export const LOOKAHEAD_BYTES = 512;
/** What is kept of a segment, before the next one. */
export const KEPT_BYTES = WINDOW_BYTES + LOOKAHEAD_BYTES;
const DATA_BYTES = KEPT_BYTES + SEGMENT_BYTES;

export const MAX_HASH_BITS = 16;
export const MAX_SHORT_HASH_BITS = 14;

/** A block grows by a chunk of tokens at a time. */
export const CHUNK_TOKENS = 1024;
export const MAX_BLOCK_TOKENS = 32_768;
/** A block passes its limit by one chunk, and the next chunk waits. A chunk passes its own by a run of lazy literals. */
const TOKENS_BYTES = 4 * (MAX_BLOCK_TOKENS + 2 * (CHUNK_TOKENS + 256));

/** Room for 32 bits for each symbol. */
export const SYMBOL_TABLE_BYTES = 1536;

// Tables that never change.
export const LENGTH_TOKENS = SHARED_END;
export const EXTRA_BITS = LENGTH_TOKENS + 2048;
export const FIXED_LENGTHS = EXTRA_BITS + 512;
export const FIXED_CODES = FIXED_LENGTHS + 512;

// The state of a stream: all that must be kept while another stream has the kernel.
export const STATE_START = FIXED_CODES + SYMBOL_TABLE_BYTES;
export const BLOCK_COUNTS = STATE_START + 128;
export const CHUNK_COUNTS = BLOCK_COUNTS + SYMBOL_TABLE_BYTES;
export const COSTS = CHUNK_COUNTS + SYMBOL_TABLE_BYTES;
export const TOKENS = COSTS + 512;
export const HEADS = TOKENS + TOKENS_BYTES;
export const SHORT_HEADS = HEADS + (4 << MAX_HASH_BITS);
export const LINKS = SHORT_HEADS + (2 << MAX_SHORT_HASH_BITS);
/** A position is an offset from here. */
export const DATA = LINKS + 2 * DATA_BYTES;
export const INPUT = DATA + KEPT_BYTES;
export const STATE_END = DATA + DATA_BYTES;

// What writing one block needs.
export const LENGTHS = STATE_END + 512;
export const CODES = LENGTHS + 512;
export const KEYS = CODES + SYMBOL_TABLE_BYTES;
export const LEAVES = KEYS + SYMBOL_TABLE_BYTES;
export const NODES = LEAVES + SYMBOL_TABLE_BYTES;
export const DEPTH_COUNTS = NODES + SYMBOL_TABLE_BYTES;
export const RUNS = DEPTH_COUNTS + 64;

/** No block is longer than with the fixed codes: under 32 bits for a waiting token, and 11 for a new byte. */
export const OUTPUT = RUNS + SYMBOL_TABLE_BYTES;
export const MEMORY_END = OUTPUT + TOKENS_BYTES + (3 * SEGMENT_BYTES) / 2;
