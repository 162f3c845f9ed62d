import { concat } from "./concat.js";

/** Takes bytes from pieces of any size, and can look ahead. What it returns must not be changed. */
export class ByteQueue {
  /** How many bytes have been taken. */
  position = 0;
  #source: AsyncIterator<Uint8Array>;
  /** Bytes that have arrived and are not yet taken, the next ones last. */
  #waiting: Uint8Array[] = [];
  /** How much of the next piece has been taken. */
  #offset = 0;
  #step: Promise<IteratorResult<Uint8Array>> | undefined;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.#source = chunks[Symbol.asyncIterator]();
  }

  /** Takes exactly `length` bytes if they have arrived in one piece. It saves hot loops an `await`. */
  readNow(length: number): Uint8Array | undefined {
    const piece = this.#waiting.at(-1);
    const start = this.#offset;
    const end = start + length;
    if (!piece || piece.length < end) return undefined;
    this.position += length;
    this.#offset = end === piece.length ? 0 : end;
    if (end === piece.length) this.#waiting.pop();
    return piece.subarray(start, end);
  }

  /** Takes the next piece, of 1 to `most` bytes, or gives `undefined` at the end. */
  async next(most = Infinity): Promise<Uint8Array | undefined> {
    while (this.#waiting.length === 0) {
      // A failed step is kept: a generator that has thrown says "done" next, which is not the input's end.
      this.#step ??= this.#source.next();
      const { done, value } = await this.#step;
      this.#step = undefined;
      if (done) return undefined;
      if (value.length > 0) this.#waiting.push(value);
    }
    return this.readNow(Math.min(most, this.#waiting.at(-1)!.length - this.#offset));
  }

  /** Takes `length` bytes, or fewer at the end. */
  async readUpTo(length: number): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    for (let missing = length; missing > 0; ) {
      const piece = await this.next(missing);
      if (!piece) break;
      pieces.push(piece);
      missing -= piece.length;
    }
    return pieces.length === 1 ? pieces[0]! : concat(pieces);
  }

  /** Shows the next `length` bytes, or fewer at the end, without taking them. */
  async peek(length: number): Promise<Uint8Array> {
    const bytes = await this.readUpTo(length);
    this.unread(bytes);
    return bytes;
  }

  /** Gives back the bytes that were taken last. */
  unread(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    if (this.#offset > 0) this.#waiting.push(this.#waiting.pop()!.subarray(this.#offset));
    this.#offset = 0;
    this.#waiting.push(bytes);
    this.position -= bytes.length;
  }

  /** Takes all that is left, piece by piece. */
  async *rest(): AsyncGenerator<Uint8Array> {
    for (let piece = await this.next(); piece; piece = await this.next()) yield piece;
  }

  /** Goes on from `position`, where `chunks` starts. */
  jump(position: number, chunks: AsyncIterable<Uint8Array>): void {
    this.position = position;
    this.#waiting = [];
    this.#offset = 0;
    this.#source = chunks[Symbol.asyncIterator]();
  }
}
