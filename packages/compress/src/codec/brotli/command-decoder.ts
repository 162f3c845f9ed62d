// RFC 7932, sections 4, 5 and 9.3. A command inserts literals, and then copies earlier output or a word.
import type { SlidingWindow } from "../../bytes/sliding-window.js";
import type { BitInput } from "./bit-input.js";
import { contextTable, MODE_SIZE } from "./contexts.js";
import { MAX_WORD_BYTES, writeWord } from "./dictionary.js";
import { type Codes, DISTANCE_CONTEXTS, LITERAL_CONTEXTS, RECENT_CODES } from "./headers.js";
import { copyLengths, insertLengths } from "./length-codes.js";
import { takeSymbol } from "./prefix-code.js";

/** For each 64 command symbols, their first insert length code and their first copy length code. */
const FIRST_INSERT_CODES = [0, 0, 0, 0, 8, 8, 0, 16, 8, 16, 16];
const FIRST_COPY_CODES = [0, 8, 0, 8, 0, 8, 16, 0, 16, 8, 16];
/** Commands below this one use the last distance, and store none. */
const FIRST_WITH_DISTANCE = 128;

/** For each of the first distance codes, which recent distance it means, and what it adds to that. */
const RECENT_AGES = [0, 1, 2, 3, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1];
const RECENT_CHANGES = [0, 0, 0, 0, -1, 1, -2, 2, -3, 3, -1, 1, -2, 2, -3, 3];

/** The part of a command that comes next. */
const COMMAND = 0;
const LITERALS = 1;
const DISTANCE = 2;
const COPY = 3;
const WORD = 4;

/** Can stop between any two bytes of output, and wherever the input ends. */
export class CommandDecoder {
  /** How many bytes the meta-block still has. */
  left = 0;
  /** How many bytes the stream has when the meta-block ends. */
  #totalBytes = 0;
  readonly #input: BitInput;
  readonly #window: SlidingWindow;
  readonly #maxDistance: number;
  readonly #insertLengths = insertLengths();
  readonly #copyLengths = copyLengths();
  readonly #contexts = contextTable();
  /** A ring of the last four distances. */
  readonly #recent = Int32Array.of(16, 15, 11, 4);
  #newest = 3;
  readonly #word = new Uint8Array(MAX_WORD_BYTES);
  #wordLength = 0;
  #part = COMMAND;
  #hasDistance = false;
  #insertLeft = 0;
  #copyLeft = 0;

  constructor(input: BitInput, window: SlidingWindow, maxDistance: number) {
    this.#input = input;
    this.#window = window;
    this.#maxDistance = maxDistance;
  }

  /** Call it for each meta-block that has output, compressed or not. */
  startMetaBlock(length: number): void {
    this.left = length;
    this.#totalBytes += length;
    this.#part = COMMAND;
  }

  /** Decodes until the window's position is `end`. Returns false when it stops early for more input. */
  run(codes: Codes, end: number): boolean {
    while (this.#window.position < end) {
      if (this.#part === COMMAND && !this.#readCommand(codes)) return false;
      if (this.#part === LITERALS && !this.#insertLiterals(codes, end)) return false;
      // The last command of a meta-block may end after its literals.
      if (this.left === 0) break;
      if (this.#part === DISTANCE && !this.#readDistance(codes)) return false;
      if (this.#part >= COPY) this.#copy(end);
    }
    return true;
  }

  #readCommand({ commandBlocks, commandCodes }: Codes): boolean {
    const input = this.#input;
    if (commandBlocks.left === 0 && !commandBlocks.next(input)) return false;
    const start = input.bit;
    const symbol = takeSymbol(input, commandCodes[commandBlocks.type]!);
    const insertCode = FIRST_INSERT_CODES[symbol >> 6]! + ((symbol >> 3) & 7);
    const copyCode = FIRST_COPY_CODES[symbol >> 6]! + (symbol & 7);
    const inserts = this.#insertLengths;
    const copies = this.#copyLengths;
    this.#insertLeft = inserts.bases[insertCode]! + input.take(inserts.extraBits[insertCode]!);
    this.#copyLeft = copies.bases[copyCode]! + input.take(copies.extraBits[copyCode]!);
    if (input.isStarved(start)) return false;
    if (this.#insertLeft > this.left) throw input.invalid();
    commandBlocks.left--;
    this.#hasDistance = symbol >= FIRST_WITH_DISTANCE;
    this.#part = this.#insertLeft > 0 ? LITERALS : DISTANCE;
    return true;
  }

  #insertLiterals({ literalBlocks, literalCodes, contextModes }: Codes, end: number): boolean {
    const input = this.#input;
    const window = this.#window;
    const contexts = this.#contexts;
    const { bytes } = window;
    while (this.#insertLeft > 0 && window.position < end) {
      if (literalBlocks.left === 0 && !literalBlocks.next(input)) return false;
      const mode = contextModes[literalBlocks.type]! * MODE_SIZE;
      const firstCode = literalBlocks.type * LITERAL_CONTEXTS;
      let last = window.byteAt(1);
      let secondLast = window.byteAt(2);
      let at = window.position;
      const stop = Math.min(end, at + Math.min(this.#insertLeft, literalBlocks.left));
      while (at < stop) {
        const start = input.bit;
        const context = contexts[mode + last]! | contexts[mode + 256 + secondLast]!;
        secondLast = last;
        last = takeSymbol(input, literalCodes[firstCode + context]!);
        if (input.isStarved(start)) break;
        bytes[at++] = last;
      }
      const count = at - window.position;
      window.position = at;
      literalBlocks.left -= count;
      this.#insertLeft -= count;
      this.left -= count;
      if (at < stop) return false;
    }
    if (this.#insertLeft === 0) this.#part = DISTANCE;
    return true;
  }

  #takeDistance(code: number, { postfixBits, directCodes }: Codes): number {
    if (code < RECENT_CODES)
      return this.#recent[(this.#newest - RECENT_AGES[code]!) & 3]! + RECENT_CHANGES[code]!;
    const index = code - RECENT_CODES - directCodes;
    if (index < 0) return code - RECENT_CODES + 1;
    const extraBits = 1 + (index >> (postfixBits + 1));
    const high = ((2 + ((index >> postfixBits) & 1)) << extraBits) - 4 + this.#input.take(extraBits);
    return (high << postfixBits) + (index & ((1 << postfixBits) - 1)) + directCodes + 1;
  }

  #readDistance(codes: Codes): boolean {
    const input = this.#input;
    const { distanceBlocks, distanceCodes } = codes;
    let code = 0;
    let distance = this.#recent[this.#newest]!;
    if (this.#hasDistance) {
      if (distanceBlocks.left === 0 && !distanceBlocks.next(input)) return false;
      const start = input.bit;
      const context = Math.min(this.#copyLeft - 2, DISTANCE_CONTEXTS - 1);
      code = takeSymbol(input, distanceCodes[distanceBlocks.type * DISTANCE_CONTEXTS + context]!);
      distance = this.#takeDistance(code, codes);
      if (input.isStarved(start)) return false;
      distanceBlocks.left--;
    }

    const reach = Math.min(this.#maxDistance, this.#totalBytes - this.left);
    if (distance > reach) {
      this.#wordLength = writeWord(this.#copyLeft, distance - reach - 1, this.#word);
      this.#copyLeft = this.#wordLength;
      this.#part = WORD;
    } else {
      if (code > 0) this.#newest = (this.#newest + 1) & 3;
      this.#recent[this.#newest] = distance;
      this.#part = COPY;
    }
    if (distance <= 0 || this.#copyLeft < 0 || this.#copyLeft > this.left) throw input.invalid();
    return true;
  }

  #copy(end: number): void {
    const window = this.#window;
    const count = Math.min(this.#copyLeft, end - window.position);
    if (this.#part === COPY) window.copy(this.#recent[this.#newest]!, count);
    else {
      const from = this.#wordLength - this.#copyLeft;
      for (let at = from; at < from + count; at++) window.bytes[window.position++] = this.#word[at]!;
    }
    this.left -= count;
    this.#copyLeft -= count;
    if (this.#copyLeft === 0) this.#part = COMMAND;
  }
}
