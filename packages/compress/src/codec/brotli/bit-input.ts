// RFC 7932, section 1.5.1: bits are packed from the lowest of each byte.
import type { ByteReader } from "../../bytes/byte-reader.js";
import { INVALID_DATA } from "../../bytes/read-error.js";

const PIECE_BYTES = 65_536;

/** Zeros after the input, so that one command can be read before anyone checks that all of it has arrived. */
const PADDING_BYTES = 16;

/** Ends a step that has read past the input. It never leaves `BitInput`. */
const STARVED = "starved";

/** The bits that have arrived. A step that needs more is undone, and runs again when more are there. */
export class BitInput {
  view = new DataView(new ArrayBuffer(PADDING_BYTES));
  /** The next bit of `view`, and the bit at which the input ends. */
  bit = 0;
  end = 0;
  readonly #reader: ByteReader;

  constructor(reader: ByteReader) {
    this.#reader = reader;
  }

  /** Shows at least the next 25 bits. */
  peek(): number {
    return this.view.getInt32(this.bit >> 3, true) >> (this.bit & 7);
  }

  /** Takes up to 24 bits. The caller then checks `isStarved`. */
  take(count: number): number {
    const value = this.peek() & ((1 << count) - 1);
    this.bit += count;
    return value;
  }

  /** True when bits were taken that have not arrived. The input then goes back to `start`. */
  isStarved(start: number): boolean {
    if (this.bit <= this.end) return false;
    this.bit = start;
    return true;
  }

  /** Takes up to 24 bits within a `step`. Without a count, it checks the bits that were taken before. */
  read(count = 0): number {
    const value = this.take(count);
    if (this.bit > this.end) throw STARVED;
    return value;
  }

  /** Runs `parse` until it has had enough input, so `parse` must change nothing outside itself. */
  async step<Result>(parse: () => Result): Promise<Result> {
    for (;;) {
      const start = this.bit;
      try {
        return parse();
      } catch (error) {
        if (error !== STARVED) throw error;
      }
      this.bit = start;
      await this.refill();
    }
  }

  async refill(): Promise<void> {
    const piece = await this.#reader.next(PIECE_BYTES);
    if (!piece) throw this.#reader.truncated();
    const rest = this.#bytes(this.bit >> 3, this.end >> 3);
    const bytes = new Uint8Array(rest.length + piece.length + PADDING_BYTES);
    bytes.set(rest);
    bytes.set(piece, rest.length);
    this.view = new DataView(bytes.buffer);
    this.bit &= 7;
    this.end = 8 * (rest.length + piece.length);
  }

  /** Takes the rest of the current byte, which must be zeros. */
  align(): void {
    if (this.take(-this.bit & 7) !== 0) throw this.invalid();
  }

  /** Takes `length` whole bytes, piece by piece. */
  async *takeBytes(length: number): AsyncGenerator<Uint8Array> {
    for (let missing = length; missing > 0; ) {
      if (this.bit === this.end) await this.refill();
      const start = this.bit >> 3;
      const piece = this.#bytes(start, Math.min(start + missing, this.end >> 3));
      this.bit += 8 * piece.length;
      missing -= piece.length;
      yield piece;
    }
  }

  /** Gives the bytes after the current one back to the reader. */
  release(): void {
    this.#reader.unread(this.#bytes((this.bit + 7) >> 3, this.end >> 3));
  }

  invalid(): Error {
    this.release();
    return this.#reader.error("INVALID_INPUT", INVALID_DATA);
  }

  #bytes(start: number, end: number): Uint8Array {
    return new Uint8Array(this.view.buffer).subarray(start, end);
  }
}
