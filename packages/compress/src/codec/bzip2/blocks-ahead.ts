// A block's length is known only once it is decoded. So threads decode wherever a block's magic number is found, and an
// answer is used only when the decoder, going from block to block, arrives at that place.
import { runOnThread } from "#threads";
import { type BitReader, peekBits } from "./bit-reader.js";
import { BLOCK_MAGIC } from "./format.js";
import type { DecodedBlock } from "./jobs.js";

/** From a block's magic number to its origin pointer: that, the checksum and one flag. */
const HEADER_BITS = 81;

/** Up to this much input is done sooner than a thread would start. */
const SMALL_BITS = 8 * 300_000;

/** The first bit from `from` on at which a block's magic number starts, or `undefined`. */
function findMagic({ bytes, end }: BitReader, from: number): number | undefined {
  const [high, low] = BLOCK_MAGIC;
  // For each byte, the shifts at which it is the magic number's second.
  const shifts = new Uint8Array(256);
  for (let shift = 0; shift < 8; shift++) shifts[(high >> (8 + shift)) & 0xff]! |= 1 << shift;
  for (let at = from >> 3, last = (end - HEADER_BITS) >> 3; at <= last; at++) {
    for (let found = shifts[bytes[at + 1]!]!, bit = 8 * at; found > 0; found >>= 1, bit++)
      if (
        found & 1 &&
        bit >= from &&
        peekBits(bytes, bit) >>> 8 === high &&
        peekBits(bytes, bit + 24) >>> 8 === low
      )
        return bit;
  }
  return undefined;
}

export class BlocksAhead {
  readonly #bits: BitReader;
  readonly #threads: number;
  /** By the bit of the whole input at which each block's origin pointer would lie. */
  readonly #answers = new Map<number, Promise<unknown>>();
  /** The bit of the whole input up to which jobs have been started. */
  #searched = 0;

  constructor(bits: BitReader, threads: number) {
    this.#bits = bits;
    this.#threads = threads;
  }

  #startJobs(): void {
    const bits = this.#bits;
    let magic = findMagic(bits, Math.max(this.#searched - bits.base, bits.position - HEADER_BITS));
    while (magic !== undefined && this.#answers.size < 2 * this.#threads) {
      const start = magic + HEADER_BITS;
      const next = findMagic(bits, start);
      if (next === undefined && !bits.isLastWindow) return;
      const window = bits.bytes.slice(start >> 3, ((next ?? bits.end) >> 3) + 1);
      this.#answers.set(bits.base + start, runOnThread({ window, start: start & 7 }, this.#threads));
      this.#searched = bits.base + (next ?? bits.end);
      magic = next;
    }
  }

  /** The block whose origin pointer is next, if a thread has it and it is within `capacity`. The reader then moves past it. */
  async take(capacity: number): Promise<Uint8Array | undefined> {
    const bits = this.#bits;
    if (this.#threads < 2 || bits.base + bits.end < SMALL_BITS) return undefined;
    const place = bits.base + bits.position;
    for (const start of this.#answers.keys()) if (start < place) this.#answers.delete(start);
    this.#startJobs();
    const answer = (await this.#answers.get(place)) as DecodedBlock | undefined;
    if (!answer || answer.block.length > capacity || bits.position + answer.bitCount > bits.end)
      return undefined;
    bits.position += answer.bitCount;
    return answer.block;
  }
}
