import { MAX_CODE_BITS, WINDOW_BYTES } from "../shared/format";
import { SHARED_END } from "../shared/layout";

export const INPUT_BYTES = 65_536;
const OUTPUT_BYTES = 262_144;
/** Room for an unfinished header before a piece of input, and for reading ahead after it. */
const INPUT_SLACK = 2048;

// How many bits of a code the first look-up takes.
export const LITERAL_ROOT_BITS = 10;
export const DISTANCE_ROOT_BITS = 8;

// Tables that never change.
export const MEANINGS = SHARED_END;
export const PATTERNS = MEANINGS + 2048;

// The state of a stream: all that must be kept while another stream has the kernel.
export const STATE_START = PATTERNS + 256;
export const LITERAL_TABLE = STATE_START + 64;
/** A complete code has at least two symbols in each subtable. */
const LITERAL_ENTRIES = (1 << LITERAL_ROOT_BITS) + (144 << (MAX_CODE_BITS - LITERAL_ROOT_BITS));
export const DISTANCE_TABLE = LITERAL_TABLE + 4 * LITERAL_ENTRIES;
const DISTANCE_ENTRIES = (1 << DISTANCE_ROOT_BITS) + (16 << (MAX_CODE_BITS - DISTANCE_ROOT_BITS));
export const INPUT = DISTANCE_TABLE + 4 * DISTANCE_ENTRIES;
const WINDOW = INPUT + INPUT_BYTES + INPUT_SLACK;
export const STATE_END = WINDOW + WINDOW_BYTES;

/** The output follows the window, so that a match is one copy. The last match may run past its end. */
export const OUTPUT = WINDOW + WINDOW_BYTES;
export const OUTPUT_END = OUTPUT + OUTPUT_BYTES;
export const LENGTHS = OUTPUT_END + 512;
export const CODE_LENGTH_TABLE = LENGTHS + 512;
export const MEMORY_END = CODE_LENGTH_TABLE + 512;
