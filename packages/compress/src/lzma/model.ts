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
/** States below this one follow a literal. */
export const LITERAL_STATES = 7;
/** From this distance slot on, the middle bits are not modelled. */
export const FIRST_DIRECT_SLOT = 14;
export const EVEN_ODDS = 1024;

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
