import { exitState } from "./exit-hooks.node.js";

const BUFFER_BYTES = 32_768;
const MAX_BYTES_PER_UNIT = 3;

// A few records are written at once, so that a line logged before a long synchronous step shows before that step.
// Only a burst is gathered.
const UNBUFFERED_RECORDS = 16;
const BURST_MS = 20;

/** Gets the first `length` bytes to write, and where in them each record ends. It must not throw. */
type Send = (bytes: Buffer, length: number, ends: readonly number[]) => void;

/** Writes each record at once, or gathers those that may wait, for no longer than this turn of the event loop. */
export class BufferedOutput {
  readonly #send: Send;
  // With no listener of ours yet, only `process` knows that it is on its way out.
  readonly #isLate = Reflect.get(process, "_exiting") === true;
  readonly #exit = exitState();
  /** Bytes and not a string, so that no text outlives its call and makes the heap grow. */
  readonly #buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  #length = 0;
  #ends: number[] = [];
  #isSending = false;
  #burstStart = 0;
  #burstSize = 0;
  #isScheduled = false;

  constructor(send: Send) {
    this.#send = send;
  }

  /** How many bytes are gathered. */
  get length(): number {
    return this.#length;
  }

  #isBurst(now: number): boolean {
    if (Math.abs(now - this.#burstStart) > BURST_MS) [this.#burstStart, this.#burstSize] = [now, 0];
    return ++this.#burstSize > UNBUFFERED_RECORDS && !this.#exit.isExiting && !this.#isLate;
  }

  write(text: string, now: number, mayWait: boolean): void {
    const most = MAX_BYTES_PER_UNIT * text.length;
    if (this.#length + most > BUFFER_BYTES) this.flush();
    // A failure is reported from within `send`, which still holds the buffer.
    if (most > BUFFER_BYTES || this.#isSending) {
      const bytes = Buffer.from(text);
      this.#send(bytes, bytes.length, [bytes.length]);
      return;
    }
    this.#length += this.#buffer.write(text, this.#length);
    this.#ends.push(this.#length);
    if (!mayWait || !this.#isBurst(now)) this.flush();
    else if (!this.#isScheduled) {
      this.#isScheduled = true;
      this.#exit.waiting.add(this);
      queueMicrotask(() => {
        this.#isScheduled = false;
        this.#exit.waiting.delete(this);
        this.flush();
      });
    }
  }

  flush(): void {
    const length = this.#length;
    const ends = this.#ends;
    if (length === 0) return;
    this.#length = 0;
    this.#ends = [];
    this.#isSending = true;
    this.#send(this.#buffer, length, ends);
    this.#isSending = false;
  }
}
