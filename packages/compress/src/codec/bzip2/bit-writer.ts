/** Packs bits from the most significant down. */
export class BitWriter {
  readonly #bytes: Uint8Array;
  #length = 0;
  #bits = 0;
  #count = 0;

  /** `capacity` is the most bytes that are written between two calls of `take`. */
  constructor(capacity: number) {
    this.#bytes = new Uint8Array(capacity);
  }

  /** Writes up to 24 bits. */
  write(count: number, value: number): void {
    this.#bits = (this.#bits << count) | value;
    for (this.#count += count; this.#count >= 8; this.#count -= 8) {
      this.#bytes[this.#length++] = this.#bits >>> (this.#count - 8);
    }
  }

  write32(value: number): void {
    this.write(16, value >>> 16);
    this.write(16, value & 0xffff);
  }

  /** Gives how many bits that took. */
  padToByte(): number {
    const spare = -this.#count & 7;
    this.write(spare, 0);
    return spare;
  }

  /** Writes another writer's bytes, less the `spareBits` that padded them. */
  append(bytes: Uint8Array, spareBits: number): void {
    for (let at = 0; at < bytes.length - 1; at++) this.write(8, bytes[at]!);
    this.write(8 - spareBits, bytes.at(-1)! >> spareBits);
  }

  /** Gives the whole bytes written so far. */
  take(): Uint8Array {
    const taken = this.#bytes.slice(0, this.#length);
    this.#length = 0;
    return taken;
  }
}
