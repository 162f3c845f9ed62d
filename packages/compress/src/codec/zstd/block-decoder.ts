// fzstd moves its whole window after each block, which for a large window is most of its time. So it is told of a small
// one, and is shown the history that is kept here.
import { Decompress } from "fzstd";
import { concat } from "../../bytes/concat.js";
import { writeFields } from "../../bytes/layout.js";
import { BLOCK_HEADER_BYTES, LAST_BLOCK, MAGIC, MAX_BLOCK_BYTES } from "./frames.js";

/** What the library has under its stream. It is not documented, so its version is pinned. */
interface Internals {
  /** The window, and where that ends. */
  s: { w: Uint8Array; e: number };
  /** Input that waits. */
  c: Uint8Array[];
}

/** A header with a window of one block, and enough empty blocks after it for the library to start. */
const HEADER = { magic: 4, flags: 1, window: 1 } as const;
const WINDOW_OF_A_BLOCK = 7 << 3;
const EMPTY_BLOCKS = 4;

export class BlockDecoder {
  readonly #windowBytes: number;
  readonly #stream: Decompress;
  #history = new Uint8Array(0);
  #length = 0;
  #output: Uint8Array | undefined;

  constructor(windowBytes: number) {
    this.#windowBytes = windowBytes;
    this.#stream = new Decompress((output) => {
      this.#output = output;
      this.#internals.s.w = new Uint8Array(output.length);
    });
    const header = writeFields(HEADER, { magic: MAGIC, window: WINDOW_OF_A_BLOCK });
    this.#stream.push(concat([header, new Uint8Array(EMPTY_BLOCKS * BLOCK_HEADER_BYTES)]));
  }

  get #internals(): Internals {
    return this.#stream as unknown as Internals;
  }

  /** Memory is taken as the content comes, up to twice the window. */
  #remember(output: Uint8Array): void {
    if (this.#length + output.length > this.#history.length) {
      const kept = this.#history.subarray(Math.max(0, this.#length - this.#windowBytes), this.#length);
      const size = 2 * (kept.length + output.length);
      if (size > this.#history.length)
        this.#history = new Uint8Array(Math.min(2 * size, 2 * (this.#windowBytes + MAX_BLOCK_BYTES)));
      this.#history.set(kept);
      this.#length = kept.length;
    }
    this.#history.set(output, this.#length);
    this.#length += output.length;
  }

  /** Takes a block with its header, and may change it. Throws for one that is not valid. */
  decode(block: Uint8Array): Uint8Array {
    block[0]! &= ~LAST_BLOCK;
    Object.assign(this.#internals.s, { w: this.#history, e: this.#length });
    this.#internals.c = [];
    this.#output = undefined;
    this.#stream.push(block);
    const output = this.#output as Uint8Array | undefined;
    if (!output || output.length > MAX_BLOCK_BYTES)
      throw new Error("The block has no output of a block's size.");
    this.#remember(output);
    return output;
  }
}
