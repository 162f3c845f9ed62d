// Igor Pavlov, "LZMA specification": "Range Decoder".

const RANGE_START_BYTES = 5;

/** Flipping the top bit lets signed integers be compared as unsigned ones, so no value becomes a float. */
const TOP_BIT = -0x80000000;

export class RangeDecoder {
  probabilities: Uint16Array = new Uint16Array(0);
  input: Uint8Array = new Uint8Array(0);
  /** It goes past the end of `input` when that is too short, and zeros are read there. */
  position = 0;
  #range = -1;
  #code = 0;

  /** Gives false when `input` does not start like range-coded data. */
  start(input: Uint8Array): boolean {
    this.input = input;
    this.position = RANGE_START_BYTES;
    this.#range = -1;
    this.#code = (input[1]! << 24) | (input[2]! << 16) | (input[3]! << 8) | input[4]!;
    return input.length >= RANGE_START_BYTES && input[0] === 0;
  }

  get isFinished(): boolean {
    return this.#code === 0;
  }

  #store(range: number, code: number): void {
    const isNarrow = range >>> 24 === 0;
    this.#range = isNarrow ? range << 8 : range;
    this.#code = isNarrow ? (code << 8) | (this.input[this.position++] ?? 0) : code;
  }

  bit(index: number): number {
    const odds = this.probabilities[index]!;
    const bound = Math.imul(this.#range >>> 11, odds);
    if ((this.#code ^ TOP_BIT) < (bound ^ TOP_BIT)) {
      this.probabilities[index] = odds + ((2048 - odds) >> 5);
      this.#store(bound, this.#code);
      return 0;
    }
    this.probabilities[index] = odds - (odds >> 5);
    this.#store((this.#range - bound) | 0, (this.#code - bound) | 0);
    return 1;
  }

  /** A number of `count` bits, the most significant first. */
  tree(base: number, count: number): number {
    let node = 1;
    for (let left = count; left > 0; left--) node = (node << 1) | this.bit(base + node);
    return node - (1 << count);
  }

  /** A number of `count` bits, the least significant first. */
  reverseTree(base: number, count: number): number {
    let value = 0;
    for (let place = 0, node = 1; place < count; place++) {
      const bit = this.bit(base + node);
      node = (node << 1) | bit;
      value |= bit << place;
    }
    return value;
  }

  /** A number of `count` bits with even odds. */
  direct(count: number): number {
    let value = 0;
    for (let left = count; left > 0; left--) {
      const half = this.#range >>> 1;
      const below = (this.#code - half) >> 31;
      this.#store(half | 0, (this.#code - (half & ~below)) | 0);
      value = (value << 1) + below + 1;
    }
    return value;
  }
}
