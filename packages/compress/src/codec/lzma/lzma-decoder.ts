// Igor Pavlov, "LZMA specification": "LZMA Decoding modes".
import { SlidingWindow } from "../../bytes/sliding-window.js";
import * as model from "./model.js";
import { RangeDecoder } from "./range-decoder.js";

export class LzmaDecoder {
  readonly range = new RangeDecoder();
  readonly window: SlidingWindow;
  /** Set once the end marker, or a distance that reaches before the start, has been met. */
  stop: "end" | "invalid" | undefined;
  /** What is left to copy of a match that the end of a piece cut. */
  pending = 0;
  #properties: model.LzmaProperties = { literalContextBits: 0, literalPositionBits: 0, positionBits: 0 };
  #state = 0;
  /** The last four distances, each less one. */
  readonly #recent = new Int32Array(4);

  constructor(dictionarySize: number) {
    this.window = new SlidingWindow(Math.min(dictionarySize, model.MAX_DICTIONARY));
  }

  reset(properties = this.#properties): void {
    this.#properties = properties;
    const literalCoders = 1 << (properties.literalContextBits + properties.literalPositionBits);
    this.range.probabilities = new Uint16Array(model.LITERAL + model.LITERAL_CODER_SIZE * literalCoders).fill(
      model.EVEN_ODDS,
    );
    this.#state = 0;
    this.#recent.fill(0);
  }

  #literal(): number {
    const { range, window } = this;
    const { literalContextBits, literalPositionBits } = this.#properties;
    const previous = window.reaches(1) ? window.byteAt(1) : 0;
    const place = window.position & ((1 << literalPositionBits) - 1);
    const base =
      model.LITERAL +
      model.LITERAL_CODER_SIZE * ((place << literalContextBits) + (previous >> (8 - literalContextBits)));
    if (this.#state < model.LITERAL_STATES) return range.tree(base, 8);
    // After a match, the byte that would have extended it guides each bit until the first that differs.
    let node = 1;
    for (let expected = window.byteAt(this.#recent[0]! + 1), guided = 0x100; node < 0x100; ) {
      expected <<= 1;
      const expectedBit = expected & guided;
      const bit = range.bit(base + guided + expectedBit + node);
      node = (node << 1) | bit;
      guided &= bit ? expectedBit : ~expectedBit;
    }
    return node & 0xff;
  }

  #length(base: number, place: number): number {
    const { range } = this;
    if (range.bit(base) === 0) return model.MIN_MATCH + range.tree(base + model.LENGTH_LOW + 8 * place, 3);
    if (range.bit(base + 1) === 0)
      return model.MIN_MATCH + 8 + range.tree(base + model.LENGTH_MID + 8 * place, 3);
    return model.MIN_MATCH + 16 + range.tree(base + model.LENGTH_HIGH, 8);
  }

  #distance(length: number): number {
    const { range } = this;
    const slot = range.tree(model.DISTANCE_SLOT + 64 * Math.min(length - model.MIN_MATCH, 3), 6);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    const top = (2 | (slot & 1)) << bits;
    if (slot < model.FIRST_DIRECT_SLOT)
      return top | range.reverseTree(model.DISTANCE_BITS + top - slot, bits);
    return top | (range.direct(bits - 4) << 4) | range.reverseTree(model.DISTANCE_ALIGN, 4);
  }

  /** Gives a match's length, and puts its distance first among the recent ones. */
  #match(place: number): number {
    const { range } = this;
    const recent = this.#recent;
    const state = this.#state;
    const afterLiteral = state < model.LITERAL_STATES;
    let rank = 3;
    let length: number;
    let distance: number;
    if (range.bit(model.IS_REPEAT + state) === 0) {
      this.#state = afterLiteral ? 7 : 10;
      length = this.#length(model.MATCH_LENGTH, place);
      distance = this.#distance(length);
    } else {
      if (range.bit(model.IS_OLDER_REPEAT + state) === 0) rank = 0;
      else
        rank = range.bit(model.IS_THIRD_OR_FOURTH + state) === 0 ? 1 : 2 + range.bit(model.IS_FOURTH + state);
      if (rank === 0 && range.bit(model.IS_LONG_REPEAT + 16 * state + place) === 0) {
        this.#state = afterLiteral ? 9 : 11;
        return 1;
      }
      this.#state = afterLiteral ? 8 : 11;
      length = this.#length(model.REPEAT_LENGTH, place);
      distance = recent[rank]!;
    }
    for (; rank > 0; rank--) recent[rank] = recent[rank - 1]!;
    recent[0] = distance;
    return length;
  }

  /** Decodes a piece of at most `wanted` bytes. It starts no symbol once the input is past `inputLimit`. */
  decode(wanted: number, inputLimit: number): Uint8Array {
    const { range, window } = this;
    const end = window.open(wanted);
    const start = window.position;
    const placeMask = (1 << this.#properties.positionBits) - 1;
    while (window.position < end) {
      if (this.pending > 0) {
        const count = Math.min(this.pending, end - window.position);
        window.copy(this.#recent[0]! + 1, count);
        this.pending -= count;
        continue;
      }
      if (range.position > inputLimit) break;
      const state = this.#state;
      const place = window.position & placeMask;
      if (range.bit(model.IS_MATCH + 16 * state + place) === 0) {
        const byte = this.#literal();
        window.bytes[window.position++] = byte;
        this.#state = state < 4 ? 0 : state < 10 ? state - 3 : state - 6;
        continue;
      }
      const length = this.#match(place);
      if (!window.reaches(this.#recent[0]! + 1)) {
        this.stop = this.#recent[0] === -1 ? "end" : "invalid";
        break;
      }
      this.pending = length;
    }
    return window.bytes.slice(start, window.position);
  }
}
