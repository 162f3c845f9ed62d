// Igor Pavlov, "LZMA specification": "LZMA Decoding modes", in reverse.
import * as model from "./model.js";
import { RangeEncoder } from "./range-encoder.js";

/** In place of a distance, marks a byte that is written as it is. */
export const NO_DISTANCE = -1;

/** Writes literals and matches, each in the cheapest form that the recent distances allow. */
export class SymbolWriter {
  readonly range = new RangeEncoder();
  state = 0;
  /** The last four distances, each less one. */
  readonly recent = new Int32Array(4);

  constructor() {
    this.reset();
  }

  reset(): void {
    this.range.probabilities.fill(model.EVEN_ODDS);
    this.state = 0;
    this.recent.fill(0);
  }

  #literal(bytes: Uint8Array, position: number): void {
    const { range } = this;
    const base = model.literalCoder(bytes[position - 1]!);
    const path = bytes[position]! | 0x100;
    const expected = bytes[position - this.recent[0]! - 1]!;
    // After a match, the byte that would have extended it guides each bit until the first that differs.
    for (let left = 7, isGuided = this.state >= model.LITERAL_STATES; left >= 0; left--) {
      const bit = (path >> left) & 1;
      const expectedBit = (expected >> left) & 1;
      range.bit(base + (isGuided ? (1 + expectedBit) << 8 : 0) + (path >> (left + 1)), bit);
      isGuided &&= bit === expectedBit;
    }
    this.state = model.afterLiteral(this.state);
  }

  #length(base: number, place: number, length: number): void {
    const { range } = this;
    const value = length - model.MIN_MATCH;
    range.bit(base, value < 8 ? 0 : 1);
    if (value >= 8) range.bit(base + 1, value < 16 ? 0 : 1);
    if (value < 16)
      range.tree(base + (value < 8 ? model.LENGTH_LOW : model.LENGTH_MID) + 8 * place, 3, value & 7);
    else range.tree(base + model.LENGTH_HIGH, 8, value - 16);
  }

  #distance(distance: number, length: number): void {
    const { range } = this;
    const slot = model.slotOf(distance);
    range.tree(model.slotTree(length), 6, slot);
    if (slot < 4) return;
    const bits = (slot >> 1) - 1;
    const top = (2 | (slot & 1)) << bits;
    if (slot < model.FIRST_DIRECT_SLOT) {
      range.reverseTree(model.DISTANCE_BITS + top - slot, bits, distance - top);
    } else {
      range.direct(bits - 4, (distance - top) >> 4);
      range.reverseTree(model.DISTANCE_ALIGN, 4, distance & 15);
    }
  }

  /** Writes the `length` bytes at `position`, which repeat those from `distance + 1` back. */
  write(bytes: Uint8Array, position: number, length: number, distance: number): void {
    const { range, recent, state } = this;
    const place = position & (model.ENCODER_PLACES - 1);
    const isLiteral = length === 1 && distance !== recent[0];
    range.bit(model.IS_MATCH + 16 * state + place, isLiteral ? 0 : 1);
    if (isLiteral) {
      this.#literal(bytes, position);
      return;
    }

    let rank = 0;
    while (rank < 4 && recent[rank] !== distance) rank++;
    range.bit(model.IS_REPEAT + state, rank < 4 ? 1 : 0);
    if (rank === 4) {
      this.#length(model.MATCH_LENGTH, place, length);
      this.#distance(distance, length);
      this.state = model.afterMatch(state);
    } else {
      range.bit(model.IS_OLDER_REPEAT + state, rank === 0 ? 0 : 1);
      if (rank === 0) range.bit(model.IS_LONG_REPEAT + 16 * state + place, length === 1 ? 0 : 1);
      else range.bit(model.IS_THIRD_OR_FOURTH + state, rank === 1 ? 0 : 1);
      if (rank > 1) range.bit(model.IS_FOURTH + state, rank - 2);
      if (length > 1) this.#length(model.REPEAT_LENGTH, place, length);
      this.state = length > 1 ? model.afterRepeat(state) : model.afterShortRepeat(state);
    }
    for (rank = Math.min(rank, 3); rank > 0; rank--) recent[rank] = recent[rank - 1]!;
    recent[0] = distance;
  }
}
