import type { SundryError } from "@sundry/core";
import { openBytes } from "@sundry/core/internal";
import { ByteReader } from "../../bytes/byte-reader.js";
import { concat } from "../../bytes/concat.js";

/** More than any block takes: 900,000 symbols of 20 bits, and the tables. */
const MAX_BLOCK_BYTES = 2_400_000;

/** Zeros after the window, so that a look ahead never leaves the array. */
const PADDING = 4;

/** Reads bits from a window that holds a whole block, so that decoding one never has to wait. */
export class BitReader {
  bytes: Uint8Array = new Uint8Array(PADDING);
  /** In bits, as is `end`. */
  position = 0;
  end = 0;
  /** How many bits came before the window. */
  base = 0;
  isLastWindow = false;
  readonly #source: ByteReader;

  constructor(source: ByteReader) {
    this.#source = source;
  }

  /** A reader of these bytes alone. */
  static over(bytes: Uint8Array, position: number): BitReader {
    const bits = new BitReader(new ByteReader(openBytes(bytes).chunks(), { label: "the block" }));
    return Object.assign(bits, {
      bytes: concat([bytes, new Uint8Array(PADDING)]),
      position,
      end: 8 * bytes.length,
    });
  }

  async fill(): Promise<void> {
    if (this.isLastWindow || this.end - this.position >= 8 * MAX_BLOCK_BYTES) return;
    const more = await this.#source.readUpTo(MAX_BLOCK_BYTES);
    this.isLastWindow = more.length < MAX_BLOCK_BYTES;
    this.bytes = concat([this.bytes.subarray(this.position >> 3, -PADDING), more, new Uint8Array(PADDING)]);
    this.base += this.position & ~7;
    this.position &= 7;
    this.end = 8 * (this.bytes.length - PADDING);
  }

  /** Reads up to 24 bits. */
  read(count: number): number {
    const { position } = this;
    if (position + count > this.end) throw this.#source.truncated();
    this.position += count;
    return peekBits(this.bytes, position) >>> (32 - count);
  }

  read32(): number {
    return this.read(16) * 0x10000 + this.read(16);
  }

  /** Goes to the next byte that is not zero, and tells whether there is one. */
  async skipPadding(): Promise<boolean> {
    for (this.position += -this.position & 7; ; ) {
      while (this.position < this.end && this.bytes[this.position >> 3] === 0) this.position += 8;
      await this.fill();
      if (this.position === this.end) return false;
      if (this.bytes[this.position >> 3] !== 0) return true;
    }
  }

  invalid(): SundryError {
    return this.position > this.end
      ? this.#source.truncated()
      : this.#source.error("INVALID_INPUT", "a block is not valid");
  }
}

/** At least 25 bits from `position` on, at the top of the result. */
export function peekBits(bytes: Uint8Array, position: number): number {
  const at = position >> 3;
  return (
    ((bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!) << (position & 7)
  );
}
