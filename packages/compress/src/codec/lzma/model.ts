// Igor Pavlov, "LZMA specification". All probabilities lie in one array, at these offsets.

export const IS_MATCH = 0;
export const IS_REPEAT = 192;
export const IS_OLDER_REPEAT = 204;
export const IS_THIRD_OR_FOURTH = 216;
export const IS_FOURTH = 228;
export const IS_LONG_REPEAT = 240;
export const DISTANCE_SLOT = 432;
export const DISTANCE_BITS = 688;
export const DISTANCE_ALIGN = 803;
export const MATCH_LENGTH = 819;
export const REPEAT_LENGTH = 1333;
export const LITERAL = 1847;

/** Within a length coder, after its two choice bits. */
export const LENGTH_LOW = 2;
export const LENGTH_MID = 130;
export const LENGTH_HIGH = 258;

export const LITERAL_CODER_SIZE = 0x300;
export const MIN_MATCH = 2;
export const MAX_MATCH = 273;
/** The most compressed bytes that one symbol takes. */
export const MAX_SYMBOL_BYTES = 20;
/** States below this one follow a literal. */
export const LITERAL_STATES = 7;
/** From this distance slot on, the middle bits are not modelled. */
export const FIRST_DIRECT_SLOT = 14;
export const EVEN_ODDS = 1024;
/** 1.5 GiB, the largest dictionary that xz writes. */
export const MAX_DICTIONARY = 1_610_612_736;

export const afterLiteral = (state: number) => (state < 4 ? 0 : state < 10 ? state - 3 : state - 6);
export const afterMatch = (state: number) => (state < LITERAL_STATES ? 7 : 10);
export const afterRepeat = (state: number) => (state < LITERAL_STATES ? 8 : 11);
export const afterShortRepeat = (state: number) => (state < LITERAL_STATES ? 9 : 11);

/** Where the tree of distance slots lies for a match of this length. */
export const slotTree = (length: number) => DISTANCE_SLOT + 64 * Math.min(length - MIN_MATCH, 3);

/** The slot of a distance less one: its bit length and its second bit. */
export function slotOf(distance: number): number {
  if (distance < 4) return distance;
  const top = 31 - Math.clz32(distance);
  return 2 * top + ((distance >> (top - 1)) & 1);
}

/** The encoder uses xz's default properties: 3 bits of literal context, none of place, 2 of position. */
export const ENCODER_PROPERTIES = 0x5d;
export const ENCODER_PLACES = 4;
export const ENCODER_MODEL_SIZE = LITERAL + 8 * LITERAL_CODER_SIZE;
export const literalCoder = (previous: number) => LITERAL + LITERAL_CODER_SIZE * (previous >> 5);

export interface LzmaProperties {
  readonly literalContextBits: number;
  readonly literalPositionBits: number;
  readonly positionBits: number;
}

export function parseProperties(byte: number): LzmaProperties | undefined {
  if (byte >= 9 * 5 * 5) return undefined;
  return {
    literalContextBits: byte % 9,
    literalPositionBits: Math.floor(byte / 9) % 5,
    positionBits: Math.floor(byte / 45),
  };
}
