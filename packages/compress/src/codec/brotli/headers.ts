// RFC 7932, section 9.
import type { BitInput } from "./bit-input.js";
import { BlockTypes } from "./block-types.js";
import { readContextMap } from "./contexts.js";
import { type PrefixCode, readPrefixCode } from "./prefix-code.js";

export const LITERAL_CONTEXTS = 64;
export const DISTANCE_CONTEXTS = 4;
/** The distance codes that refer to recent distances. */
export const RECENT_CODES = 16;

const LITERAL_SYMBOLS = 256;
const COMMAND_SYMBOLS = 704;
const METADATA = 3;

/** Reads the stream's header within a step. */
export function readWindowBits(input: BitInput): number {
  if (input.read(1) === 0) return 16;
  const large = input.read(3);
  if (large > 0) return 17 + large;
  const small = input.read(3);
  if (small === 1) throw input.invalid();
  return small === 0 ? 17 : 8 + small;
}

/** Reads a length of `count` digits, whose top digit may be 0 only when there are `fewest`. */
function readLength(input: BitInput, digitBits: number, count: number, fewest: number): number {
  const value = input.read(digitBits * count);
  if (count > fewest && value >> (digitBits * (count - 1)) === 0) throw input.invalid();
  return count === 0 ? 0 : value + 1;
}

/** Reads the start of a meta-block within a step. */
export function readMetaBlockHeader(input: BitInput) {
  const isLast = input.read(1) === 1;
  if (isLast && input.read(1)) return { isLast, kind: "metadata", length: 0 } as const;
  const nibbles = input.read(2);
  if (nibbles === METADATA) {
    if (input.read(1)) throw input.invalid();
    return { isLast, kind: "metadata", length: readLength(input, 8, input.read(2), 1) } as const;
  }
  const length = readLength(input, 4, 4 + nibbles, 4);
  return { isLast, kind: !isLast && input.read(1) ? "uncompressed" : "compressed", length } as const;
}

/** How the commands of a compressed meta-block are coded. */
export interface Codes {
  readonly literalBlocks: BlockTypes;
  readonly commandBlocks: BlockTypes;
  readonly distanceBlocks: BlockTypes;
  readonly postfixBits: number;
  readonly directCodes: number;
  /** By block type. */
  readonly contextModes: number[];
  readonly commandCodes: PrefixCode[];
  /** By block type, and then by context. */
  readonly literalCodes: PrefixCode[];
  readonly distanceCodes: PrefixCode[];
}

/** Each part is a step of its own, so that input which comes slowly repeats little work. */
export async function readCodes(input: BitInput): Promise<Codes> {
  async function readPrefixCodes(count: number, alphabetSize: number) {
    const codes: PrefixCode[] = [];
    while (codes.length < count) codes.push(await input.step(() => readPrefixCode(input, alphabetSize)));
    return codes;
  }
  const literalBlocks = await input.step(() => new BlockTypes(input));
  const commandBlocks = await input.step(() => new BlockTypes(input));
  const distanceBlocks = await input.step(() => new BlockTypes(input));
  const postfixBits = await input.step(() => input.read(2));
  const directCodes = await input.step(() => input.read(4) << postfixBits);
  const contextModes = await input.step(() =>
    Array.from({ length: literalBlocks.count }, () => input.read(2)),
  );
  const literals = await input.step(() => readContextMap(input, literalBlocks.count * LITERAL_CONTEXTS));
  const distances = await input.step(() => readContextMap(input, distanceBlocks.count * DISTANCE_CONTEXTS));
  const literalCodes = await readPrefixCodes(literals.codeCount, LITERAL_SYMBOLS);
  const commandCodes = await readPrefixCodes(commandBlocks.count, COMMAND_SYMBOLS);
  const distanceCodes = await readPrefixCodes(
    distances.codeCount,
    RECENT_CODES + directCodes + (48 << postfixBits),
  );
  return {
    literalBlocks,
    commandBlocks,
    distanceBlocks,
    postfixBits,
    directCodes,
    contextModes,
    commandCodes,
    literalCodes: Array.from(literals.map, (index) => literalCodes[index]!),
    distanceCodes: Array.from(distances.map, (index) => distanceCodes[index]!),
  };
}
