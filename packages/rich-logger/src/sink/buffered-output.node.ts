import { exitState } from "./exit-hooks.node.js";

const BUFFER_BYTES = 32_768;
const MAX_BYTES_PER_UNIT = 3;

// A few records are written at once, so that a line logged before a long synchronous step shows before that step.
// Only a burst is gathered.
const UNBUFFERED_RECORDS = 16;
const BURST_MS = 20;

/** Gathers text for no longer than the current turn of the event loop. */
export class BufferedOutput {
  readonly #send: (bytes: Buffer) => void;
  // With no listener of ours yet, only `process` knows that it is on its way out.
  readonly #isLate = Reflect.get(process, "_exiting") === true;
  readonly #exit = exitState();
  /** Bytes and not a string, so that no text outlives its call and makes the heap grow. */
  readonly #buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  #length = 0;
  #isSending = false;
  #burstStart = 0;
  #burstSize = 0;
  #isScheduled = false;

  /** `send` must not throw. */
  constructor(send: (bytes: Buffer) => void) {
    this.#send = send;
  }

  write(text: string, now: number): void {
    const most = MAX_BYTES_PER_UNIT * text.length;
    if (this.#length + most > BUFFER_BYTES) this.flush();
    // A failure is reported from within `send`, which still holds the buffer.
    if (most > BUFFER_BYTES || this.#isSending) {
      this.#send(Buffer.from(text));
      return;
    }
    this.#length += this.#buffer.write(text, this.#length);
    if (Math.abs(now - this.#burstStart) > BURST_MS) [this.#burstStart, this.#burstSize] = [now, 0];
    const isUrgent = ++this.#burstSize <= UNBUFFERED_RECORDS || this.#exit.isExiting || this.#isLate;
    if (isUrgent) this.flush();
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
    if (length === 0) return;
    [this.#length, this.#isSending] = [0, true];
    this.#send(this.#buffer.subarray(0, length));
    this.#isSending = false;
  }
}
