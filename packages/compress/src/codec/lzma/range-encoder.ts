// Igor Pavlov, "LZMA specification": "Range Decoder", in reverse.
import { MAX_CHUNK_DATA } from "./lzma2-chunks.js";
import { ENCODER_MODEL_SIZE } from "./model.js";

/** The bytes that `finish` adds. */
export const RANGE_END_BYTES = 4;

export class RangeEncoder {
  readonly probabilities = new Uint16Array(ENCODER_MODEL_SIZE);
  /** The first byte is always 0. */
  length = 1;
  readonly #output = new Uint8Array(MAX_CHUNK_DATA);
  #low = 0;
  #range = -1;

  /** Narrows the range. A whole chunk stays in `output`, so a carry goes straight into the bytes written. */
  #narrow(offset: number, range: number): void {
    let low = (this.#low + offset) | 0;
    if (low >>> 0 < offset >>> 0) {
      for (let at = this.length - 1; this.#output[at]!++ === 0xff; ) at--;
    }
    if (range >>> 24 === 0) {
      this.#output[this.length++] = low >>> 24;
      low <<= 8;
      range <<= 8;
    }
    this.#low = low;
    this.#range = range;
  }

  bit(index: number, bit: number): void {
    const odds = this.probabilities[index]!;
    const bound = Math.imul(this.#range >>> 11, odds);
    this.probabilities[index] = bit === 0 ? odds + ((2048 - odds) >> 5) : odds - (odds >> 5);
    this.#narrow(bit === 0 ? 0 : bound, bit === 0 ? bound : (this.#range - bound) | 0);
  }

  /** A number of `count` bits, the most significant first. */
  tree(base: number, count: number, value: number): void {
    const path = value | (1 << count);
    for (let left = count - 1; left >= 0; left--) this.bit(base + (path >> (left + 1)), (path >> left) & 1);
  }

  /** A number of `count` bits, the least significant first. */
  reverseTree(base: number, count: number, value: number): void {
    for (let place = 0, node = 1; place < count; place++) {
      const bit = (value >> place) & 1;
      this.bit(base + node, bit);
      node = (node << 1) | bit;
    }
  }

  /** A number of `count` bits with even odds. */
  direct(count: number, value: number): void {
    for (let left = count - 1; left >= 0; left--) {
      const half = (this.#range >>> 1) | 0;
      this.#narrow((value >> left) & 1 ? half : 0, half);
    }
  }

  /** Gives the bytes so far and starts again, with the same probabilities. */
  finish(): Uint8Array {
    for (let shift = 24; shift >= 0; shift -= 8) this.#output[this.length++] = this.#low >>> shift;
    const bytes = this.#output.slice(0, this.length);
    [this.length, this.#low, this.#range] = [1, 0, -1];
    return bytes;
  }
}
