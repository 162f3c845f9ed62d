import type { SundryError } from "@sundry/core";
import { concat } from "./concat.js";
import { type ReadErrorCode, readError, type Subject } from "./read-error.js";

/** Lets format code take the bytes it needs from pieces of any size. What it returns must not be changed. */
export class ByteReader {
  /** How many bytes have been taken. */
  position = 0;
  /** What error messages call the input. */
  subject: Subject;
  #source: AsyncIterator<Uint8Array>;
  /** Bytes that have arrived and are not yet taken, the next ones last. */
  #waiting: Uint8Array[] = [];
  /** How much of the next piece has been taken. */
  #offset = 0;
  #step: Promise<IteratorResult<Uint8Array>> | undefined;

  constructor(chunks: AsyncIterable<Uint8Array>, subject: Subject) {
    this.#source = chunks[Symbol.asyncIterator]();
    this.subject = subject;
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

  /** Takes exactly `length` bytes, or throws `TRUNCATED`. */
  async read(length: number): Promise<Uint8Array> {
    const bytes = this.readNow(length) ?? (await this.readUpTo(length));
    if (bytes.length < length) throw this.truncated();
    return bytes;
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

  /** Takes zero bytes up to the next other byte, and tells whether there is one. */
  async skipZeros(): Promise<boolean> {
    for (let piece = await this.next(); piece; piece = await this.next()) {
      let index = 0;
      while (index < piece.length && piece[index] === 0) index++;
      this.unread(piece.subarray(index));
      if (index < piece.length) return true;
    }
    return false;
  }

  /** Takes exactly `length` bytes piece by piece, or throws `TRUNCATED`. Without a length it takes the rest. */
  async *take(length = Infinity): AsyncGenerator<Uint8Array> {
    for (let missing = length; missing > 0; ) {
      const piece = await this.next(missing);
      if (!piece && length === Infinity) return;
      if (!piece) throw this.truncated();
      missing -= piece.length;
      yield piece;
    }
  }

  /** Goes on from `position`, where `chunks` starts. */
  jump(position: number, chunks: AsyncIterable<Uint8Array>): void {
    this.position = position;
    this.#waiting = [];
    this.#offset = 0;
    this.#source = chunks[Symbol.asyncIterator]();
  }

  /** An error at the current position. `reason` goes on from the subject: `its checksum does not match`. */
  error(code: ReadErrorCode, problem: string, cause?: unknown): SundryError {
    return readError(this.subject, code, problem, { offset: this.position, cause });
  }

  mismatch(): SundryError {
    return this.error("CHECKSUM_MISMATCH", "its checksum does not match");
  }

  truncated(): SundryError {
    return this.error("TRUNCATED", "it ends too early");
  }
}
