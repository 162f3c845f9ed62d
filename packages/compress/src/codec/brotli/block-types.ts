// RFC 7932, section 6.
import type { BitInput } from "./bit-input.js";
import { blockLengths, type LengthCodes } from "./length-codes.js";
import { type PrefixCode, readPrefixCode, takeSymbol } from "./prefix-code.js";

const [PREVIOUS_TYPE, NEXT_TYPE, FIRST_NAMED_TYPE] = [0, 1, 2];

/** More symbols than a meta-block can have. */
const ENDLESS = 0x3fffffff;

let lengths: LengthCodes | undefined;

/** Reads a count of block types or of prefix codes, from 1 to 256, within a step. */
export function readCount(input: BitInput): number {
  if (input.read(1) === 0) return 1;
  const bits = input.read(3);
  return (1 << bits) + input.read(bits) + 1;
}

/** The blocks of literals, of commands or of distances. The type of a block chooses its prefix codes. */
export class BlockTypes {
  readonly count: number;
  type = 0;
  /** How many symbols the current block still has. */
  left = ENDLESS;
  #previous = 1;
  readonly #typeCode: PrefixCode | undefined;
  readonly #lengthCode: PrefixCode | undefined;

  /** Reads their description within a step. */
  constructor(input: BitInput) {
    this.count = readCount(input);
    if (this.count === 1) return;
    lengths ??= blockLengths();
    this.#typeCode = readPrefixCode(input, FIRST_NAMED_TYPE + this.count);
    this.#lengthCode = readPrefixCode(input, lengths.bases.length);
    this.left = this.#takeLength(input);
    input.read();
  }

  #takeLength(input: BitInput): number {
    const code = takeSymbol(input, this.#lengthCode!);
    return lengths!.bases[code]! + input.take(lengths!.extraBits[code]!);
  }

  /** Starts the next block. Returns false when that needs more input. */
  next(input: BitInput): boolean {
    if (!this.#typeCode) throw input.invalid();
    const start = input.bit;
    const symbol = takeSymbol(input, this.#typeCode);
    const length = this.#takeLength(input);
    if (input.isStarved(start)) return false;
    const { type } = this;
    if (symbol === PREVIOUS_TYPE) this.type = this.#previous;
    else this.type = symbol === NEXT_TYPE ? (type + 1) % this.count : symbol - FIRST_NAMED_TYPE;
    this.#previous = type;
    this.left = length;
    return true;
  }
}
