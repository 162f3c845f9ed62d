const FIRST_SIZE = 65_536;
const PIECE_BYTES = 262_144;

/** The recent output of an LZ decoder. It grows as output comes, so a size that is only claimed costs nothing. */
export class SlidingWindow {
  bytes: Uint8Array = new Uint8Array(0);
  position = 0;
  /** How many bytes from before the last wrap are still there, after `position`. */
  #wrapped = 0;
  readonly #size: number;

  /** `size` is rounded up to a multiple of 64 KiB, so the low bits of `position` are those of the output's. */
  constructor(size: number) {
    this.#size = Math.max(1, Math.ceil(size / FIRST_SIZE)) * FIRST_SIZE;
  }

  reset(): void {
    this.position = 0;
    this.#wrapped = 0;
  }

  /** Makes room for a piece of at most `wanted` bytes, and gives the position at which that piece must end. */
  open(wanted: number): number {
    if (this.position === this.#size) {
      this.#wrapped = this.#size;
      this.position = 0;
    } else if (this.position === this.bytes.length) {
      const grown = new Uint8Array(Math.min(this.#size, Math.max(FIRST_SIZE, 4 * this.position)));
      grown.set(this.bytes);
      this.bytes = grown;
    }
    return Math.min(this.position + Math.min(wanted, PIECE_BYTES), this.bytes.length);
  }

  /** Tells whether the output goes back this far. */
  reaches(distance: number): boolean {
    return distance > 0 && (distance <= this.position || distance <= this.#wrapped);
  }

  byteAt(distance: number): number {
    const at = this.position - distance;
    return this.bytes[at < 0 ? at + this.bytes.length : at]!;
  }

  /** Repeats `length` bytes from `distance` back. They must fit in the open piece. */
  copy(distance: number, length: number): void {
    const { bytes } = this;
    let to = this.position;
    let from = to < distance ? to - distance + bytes.length : to - distance;
    for (const end = to + length; to < end; ) {
      bytes[to++] = bytes[from++]!;
      if (from === bytes.length) from = 0;
    }
    this.position = to;
  }

  /** Takes in bytes that were not compressed. */
  append(data: Uint8Array): void {
    for (let taken = 0; taken < data.length; ) {
      const count = this.open(data.length - taken) - this.position;
      this.bytes.set(data.subarray(taken, taken + count), this.position);
      this.position += count;
      taken += count;
    }
  }
}
