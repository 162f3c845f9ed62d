import * as model from "./model.js";

/** Prices are in these parts of a bit. */
const BIT = 16;
const LENGTHS = model.MAX_MATCH + 1;
/** Distances below this one have all their bits modelled. */
const NEAR = 128;

/** What each choice would cost under the encoder's current probabilities. */
export class Prices {
  /** By `lengthsAt(place) + length`. */
  readonly matchLengths = new Int32Array(model.ENCODER_PLACES * LENGTHS);
  readonly repeatLengths = new Int32Array(model.ENCODER_PLACES * LENGTHS);
  readonly #slots = new Int32Array(4 * 64);
  readonly #near = new Int32Array(4 * NEAR);
  readonly #align = new Int32Array(16);
  /** The price of a bit, by its odds in 128ths. */
  readonly #byOdds = Uint8Array.from({ length: 128 }, (_, odds) =>
    Math.round(-Math.log2((odds + 0.5) / 128) * BIT),
  );
  readonly #probabilities: Uint16Array;

  constructor(probabilities: Uint16Array) {
    this.#probabilities = probabilities;
  }

  bit(index: number, bit: number): number {
    return this.#byOdds[(this.#probabilities[index]! ^ (-bit & 2047)) >> 4]!;
  }

  #tree(base: number, count: number, value: number): number {
    let price = 0;
    for (let path = value | (1 << count); path > 1; path >>= 1)
      price += this.bit(base + (path >> 1), path & 1);
    return price;
  }

  #reverseTree(base: number, count: number, value: number): number {
    let price = 0;
    for (let place = 0, node = 1; place < count; place++) {
      const bit = (value >> place) & 1;
      price += this.bit(base + node, bit);
      node = (node << 1) | bit;
    }
    return price;
  }

  /** The byte at `position` as a literal, with the flag before it. `distance` is that of the last match. */
  literal(bytes: Uint8Array, position: number, state: number, distance: number): number {
    const base = model.literalCoder(bytes[position - 1]!);
    const path = bytes[position]! | 0x100;
    const expected = bytes[position - distance - 1]!;
    let price = this.bit(model.IS_MATCH + 16 * state + (position & (model.ENCODER_PLACES - 1)), 0);
    // `guided` turns from 0x100 to 0 at the first bit that differs, without a branch.
    for (let left = 7, guided = state < model.LITERAL_STATES ? 0 : 0x100; left >= 0; left--) {
      const bit = (path >> left) & 1;
      const expectedBit = (expected >> left) & 1;
      price += this.bit(base + (guided << expectedBit) + (path >> (left + 1)), bit);
      guided &= (bit ^ expectedBit) - 1;
    }
    return price;
  }

  /** The flags that start a match with a new distance. */
  match(state: number, place: number): number {
    return this.bit(model.IS_MATCH + 16 * state + place, 1) + this.bit(model.IS_REPEAT + state, 0);
  }

  /** The flags that choose a recent distance. With `isLong` 0, they repeat a single byte. */
  repeat(state: number, place: number, rank: number, isLong: number): number {
    const price =
      this.bit(model.IS_MATCH + 16 * state + place, 1) +
      this.bit(model.IS_REPEAT + state, 1) +
      this.bit(model.IS_OLDER_REPEAT + state, rank === 0 ? 0 : 1);
    if (rank === 0) return price + this.bit(model.IS_LONG_REPEAT + 16 * state + place, isLong);
    if (rank === 1) return price + this.bit(model.IS_THIRD_OR_FOURTH + state, 0);
    return (
      price + this.bit(model.IS_THIRD_OR_FOURTH + state, 1) + this.bit(model.IS_FOURTH + state, rank - 2)
    );
  }

  distance(distance: number, length: number): number {
    const tree = Math.min(length - model.MIN_MATCH, 3);
    if (distance < NEAR) return this.#near[tree * NEAR + distance]!;
    return this.#slots[tree * 64 + model.slotOf(distance)]! + this.#align[distance & 15]!;
  }

  #refreshLengths(table: Int32Array, base: number, longest: number): void {
    for (let value = 0; value <= longest - model.MIN_MATCH; value++) {
      const choice =
        value < 8 ? this.bit(base, 0) : this.bit(base, 1) + this.bit(base + 1, value < 16 ? 0 : 1);
      const high = value < 16 ? 0 : this.#tree(base + model.LENGTH_HIGH, 8, value - 16);
      const trees = base + (value < 8 ? model.LENGTH_LOW : model.LENGTH_MID);
      for (let place = 0; place < model.ENCODER_PLACES; place++) {
        table[lengthsAt(place) + value + model.MIN_MATCH] =
          choice + (value < 16 ? this.#tree(trees + 8 * place, 3, value & 7) : high);
      }
    }
  }

  /** Brings the tables of distances, and of lengths up to `longest`, up to date. */
  refresh(longest: number): void {
    this.#refreshLengths(this.matchLengths, model.MATCH_LENGTH, longest);
    this.#refreshLengths(this.repeatLengths, model.REPEAT_LENGTH, longest);
    for (let at = 0; at < this.#slots.length; at++) {
      const slot = at & 63;
      const directBits = slot < model.FIRST_DIRECT_SLOT ? 0 : (slot >> 1) - 5;
      this.#slots[at] = this.#tree(model.DISTANCE_SLOT + at - slot, 6, slot) + directBits * BIT;
    }
    for (let distance = 0; distance < NEAR; distance++) {
      const slot = model.slotOf(distance);
      const bits = (slot >> 1) - 1;
      const top = (2 | (slot & 1)) << bits;
      const rest = slot < 4 ? 0 : this.#reverseTree(model.DISTANCE_BITS + top - slot, bits, distance - top);
      for (let tree = 0; tree < 4; tree++)
        this.#near[tree * NEAR + distance] = this.#slots[tree * 64 + slot]! + rest;
    }
    for (let low = 0; low < 16; low++) this.#align[low] = this.#reverseTree(model.DISTANCE_ALIGN, 4, low);
  }
}

export const lengthsAt = (place: number) => place * LENGTHS;
