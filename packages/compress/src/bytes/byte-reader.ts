import type { SundryError } from "@sundry/core";
import { ByteQueue } from "./byte-queue.js";
import { type ReadErrorCode, readError, type Subject } from "./read-error.js";

/** What format code reads from: a queue that also words the errors of its input. */
export class ByteReader extends ByteQueue {
  /** What error messages call the input. */
  subject: Subject;

  constructor(chunks: AsyncIterable<Uint8Array>, subject: Subject) {
    super(chunks);
    this.subject = subject;
  }

  /** Takes exactly `length` bytes, or throws `TRUNCATED`. */
  async read(length: number): Promise<Uint8Array> {
    const bytes = this.readNow(length) ?? (await this.readUpTo(length));
    if (bytes.length < length) throw this.truncated();
    return bytes;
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

  /** Takes exactly `length` bytes piece by piece, or throws `TRUNCATED`. */
  async *take(length: number): AsyncGenerator<Uint8Array> {
    for (let missing = length; missing > 0; ) {
      const piece = await this.next(missing);
      if (!piece) throw this.truncated();
      missing -= piece.length;
      yield piece;
    }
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
