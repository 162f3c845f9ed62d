// RFC 8878, sections 3.1.1.2 to 3.1.1.4.
import { SlidingWindow } from "../../bytes/sliding-window.js";
import { check } from "./bits.js";
import { type Block, MAX_BLOCK_BYTES, RAW_BLOCK, RLE_BLOCK } from "./frames.js";
import { LiteralsDecoder } from "./literals.js";
import { SequencesDecoder } from "./sequences.js";

/** Room around a buffer's content, for reads and copies of whole words. */
const MARGIN = 8;
/** From this length on, a call to copy costs less than a loop. */
const LONG_COPY = 64;

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer);

/** Copies 8 bytes at a time, and so up to 8 too many. */
function copyWords(source: DataView, from: number, target: DataView, to: number, length: number): void {
  let done = 0;
  do {
    target.setInt32(to + done, source.getInt32(from + done, true), true);
    target.setInt32(to + done + 4, source.getInt32(from + done + 4, true), true);
    done += 8;
  } while (done < length);
}

/** Repeats the `offset` bytes before `to`. Each copy doubles what the next one can take. */
function repeat(bytes: Uint8Array, to: number, offset: number, length: number): void {
  const from = to - offset;
  const end = to + length;
  if (length < LONG_COPY) for (let at = to; at < end; at++) bytes[at] = bytes[at - offset]!;
  else for (let at = to; at < end; at += at - from) bytes.copyWithin(at, from, Math.min(at, from + end - at));
}

/** Decodes the blocks of one frame. */
export class BlockDecoder {
  readonly #maxBytes: number;
  readonly #window: SlidingWindow;
  readonly #literalsDecoder = new LiteralsDecoder();
  readonly #sequencesDecoder = new SequencesDecoder();
  #input = new Uint8Array(0);
  #literals = new Uint8Array(0);
  #output = new Uint8Array(0);
  /** The last block's output. Only a further block needs it in the window. */
  #last: Uint8Array | undefined;

  constructor(windowBytes: number) {
    this.#maxBytes = Math.min(windowBytes, MAX_BLOCK_BYTES);
    this.#window = new SlidingWindow(windowBytes);
  }

  /** Throws for a block that is not valid. A read outside the block throws too. */
  decode({ type, size, content }: Block): Uint8Array {
    if (this.#last) this.#window.append(this.#last);
    if (type === RAW_BLOCK) this.#last = content;
    else if (type === RLE_BLOCK) this.#last = new Uint8Array(size).fill(content[0]!);
    else this.#last = this.#decompress(content);
    check(this.#last.length <= this.#maxBytes, "The block is larger than the window.");
    return this.#last.slice();
  }

  #decompress(content: Uint8Array): Uint8Array {
    const maxBytes = this.#maxBytes;
    if (this.#output.length === 0) {
      this.#literals = new Uint8Array(maxBytes + MARGIN);
      this.#output = new Uint8Array(maxBytes + MARGIN);
    }
    const end = MARGIN + content.length;
    if (this.#input.length < end + MARGIN) this.#input = new Uint8Array(2 * end);
    this.#input.set(content, MARGIN);
    const input = viewOf(this.#input);
    const literals = this.#literalsDecoder.decode(input, MARGIN, end, this.#literals.subarray(0, maxBytes));
    const count = this.#sequencesDecoder.decode(input, literals.end, end, maxBytes);
    return this.#output.subarray(0, this.#execute(count, literals.count));
  }

  /** Returns the length of the output. */
  #execute(sequenceCount: number, literalsCount: number): number {
    const { fields } = this.#sequencesDecoder;
    const window = this.#window;
    const output = this.#output;
    const literals = this.#literals;
    const outputView = viewOf(output);
    const literalsView = viewOf(literals);
    const windowView = viewOf(window.bytes);
    const maxMatched = this.#maxBytes - literalsCount;
    let to = 0;
    let taken = 0;
    for (let at = 0; at < 3 * sequenceCount; at += 3) {
      const literalsLength = fields[at]! | 0;
      const length = fields[at + 1]! | 0;
      const offset = fields[at + 2]!;
      check(taken + literalsLength <= literalsCount, "A sequence takes more literals than there are.");
      check(to - taken + length <= maxMatched, "The block has too much output.");
      if (literalsLength < LONG_COPY) copyWords(literalsView, taken, outputView, to, literalsLength);
      else output.set(literals.subarray(taken, taken + literalsLength), to);
      taken += literalsLength;
      to += literalsLength;

      const back = offset - to;
      if (back <= 0) {
        check(offset > 0, "A match has the offset 0.");
        if (offset >= 4 && length < LONG_COPY) copyWords(outputView, -back, outputView, to, length);
        else repeat(output, to, offset, length);
      } else if (length < LONG_COPY && back >= length + MARGIN && back <= window.position)
        copyWords(windowView, window.position - back, outputView, to, length);
      else this.#copyFromWindow(to, back, length);
      to += length;
    }
    output.set(literals.subarray(taken, literalsCount), to);
    return to + literalsCount - taken;
  }

  /** Copies a match that starts `back` bytes before the block. It may cross the window's wrap, and enter the block. */
  #copyFromWindow(start: number, back: number, length: number): void {
    const { bytes, position } = this.#window;
    check(this.#window.reaches(back), "A match starts before the window.");
    const inWindow = Math.min(back, length);
    const from = position - back + (back > position ? bytes.length : 0);
    const beforeWrap = Math.min(inWindow, bytes.length - from);
    if (length < LONG_COPY && beforeWrap === length) {
      for (let index = 0; index < length; index++) this.#output[start + index] = bytes[from + index]!;
      return;
    }
    this.#output.set(bytes.subarray(from, from + beforeWrap), start);
    if (beforeWrap < inWindow) this.#output.set(bytes.subarray(0, inWindow - beforeWrap), start + beforeWrap);
    repeat(this.#output, start + inWindow, start + back, length - inWindow);
  }
}
