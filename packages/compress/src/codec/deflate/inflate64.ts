// RFC 1951 with Deflate64's changes: a 64 KiB window, two more distance codes, and 16 extra bits for the last
// length code. Neither engine reads it.
import type { ByteReader } from "../../bytes/byte-reader.js";
import { INVALID_DATA } from "../../bytes/read-error.js";
import { SlidingWindow } from "../../bytes/sliding-window.js";

const WINDOW_BYTES = 65_536;
const INPUT_BYTES = 65_536;
/** More input than a block's header or one symbol takes. */
const MARGIN_BYTES = 1024;

const STORED = 0;
const FIXED = 1;
const DYNAMIC = 2;
const END_OF_BLOCK = 256;
const LAST_LENGTH_CODE = 28;
const MIN_MATCH = 3;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** By the next bits, as many as the longest code has: a symbol above its code's length in four bits, or 0. */
function makeTable(lengths: readonly number[]): Uint16Array {
  const longest = Math.max(...lengths);
  const table = new Uint16Array(1 << longest);
  for (let length = 1, code = 0; length <= longest; length++, code <<= 1) {
    for (
      let symbol = lengths.indexOf(length);
      symbol >= 0;
      symbol = lengths.indexOf(length, symbol + 1), code++
    ) {
      let reversed = 0;
      for (let bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
      for (let at = reversed; at < table.length; at += 1 << length) table[at] = (symbol << 4) | length;
    }
  }
  return table;
}

/** Reads bits, the least significant first, from what the reader shows ahead. */
class Bits {
  #bytes: Uint8Array = new Uint8Array(0);
  #position = 0;
  #isLast = false;
  readonly #reader: ByteReader;

  constructor(reader: ByteReader) {
    this.#reader = reader;
  }

  get isLow(): boolean {
    return !this.#isLast && this.#position >> 3 > this.#bytes.length - MARGIN_BYTES;
  }

  async refill(): Promise<void> {
    await this.#reader.read(this.#position >> 3);
    this.#position &= 7;
    this.#bytes = await this.#reader.peek(INPUT_BYTES);
    this.#isLast = this.#bytes.length < INPUT_BYTES;
  }

  #peek(): number {
    const [bytes, at] = [this.#bytes, this.#position >> 3];
    return (bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16)) >> (this.#position & 7);
  }

  /** Reads up to 16 bits. */
  read(count: number): number {
    const value = this.#peek() & ((1 << count) - 1);
    this.#position += count;
    if (this.#position > 8 * this.#bytes.length) throw this.#reader.truncated();
    return value;
  }

  symbol(table: Uint16Array): number {
    const entry = table[this.#peek() & (table.length - 1)]!;
    if (entry === 0) throw this.invalid();
    this.read(entry & 15);
    return entry >> 4;
  }

  /** The content of a stored block. */
  async stored(): Promise<Uint8Array> {
    this.read(-this.#position & 7);
    const length = this.read(16);
    if ((length ^ this.read(16)) !== 0xffff) throw this.invalid();
    await this.#reader.read(this.#position >> 3);
    [this.#bytes, this.#position, this.#isLast] = [new Uint8Array(0), 0, false];
    return this.#reader.read(length);
  }

  invalid(): Error {
    return this.#reader.error("INVALID_INPUT", INVALID_DATA);
  }
}

function readTables(bits: Bits, type: number): [literals: Uint16Array, distances: Uint16Array] {
  if (type === FIXED) {
    const lengths = Array.from({ length: 288 }, (_, symbol) =>
      symbol < 144 || symbol >= 280 ? 8 : symbol < 256 ? 9 : 7,
    );
    return [makeTable(lengths), makeTable(new Array(32).fill(5))];
  }
  if (type !== DYNAMIC) throw bits.invalid();
  const [literalCount, distanceCount, codeCount] = [bits.read(5) + 257, bits.read(5) + 1, bits.read(4) + 4];
  const codeLengths = CODE_LENGTH_ORDER.map(() => 0);
  for (const symbol of CODE_LENGTH_ORDER.slice(0, codeCount)) codeLengths[symbol] = bits.read(3);
  const table = makeTable(codeLengths);
  const lengths: number[] = [];
  while (lengths.length < literalCount + distanceCount) {
    // 16 repeats the last length; 17 and 18 are short and long runs of zeros.
    const symbol = bits.symbol(table);
    const value = symbol < 16 ? symbol : symbol === 16 ? lengths.at(-1) : 0;
    const count = symbol < 16 ? 1 : symbol === 18 ? 11 + bits.read(7) : 3 + bits.read(symbol - 14);
    if (value === undefined || lengths.length + count > literalCount + distanceCount) throw bits.invalid();
    lengths.push(...new Array(count).fill(value));
  }
  return [makeTable(lengths.slice(0, literalCount)), makeTable(lengths.slice(literalCount))];
}

function readLength(bits: Bits, code: number): number {
  if (code > LAST_LENGTH_CODE) throw bits.invalid();
  if (code === LAST_LENGTH_CODE) return MIN_MATCH + bits.read(16);
  const extra = (code >> 2) - 1;
  return MIN_MATCH + (code < 4 ? code : ((4 + (code & 3)) << extra) + bits.read(extra));
}

function readDistance(bits: Bits, code: number): number {
  const extra = (code >> 1) - 1;
  return 1 + (code < 2 ? code : ((2 + (code & 1)) << extra) + bits.read(extra));
}

export async function* inflate64(reader: ByteReader): AsyncGenerator<Uint8Array> {
  const bits = new Bits(reader);
  const window = new SlidingWindow(WINDOW_BYTES);
  for (let isFinal = false; !isFinal; ) {
    if (bits.isLow) await bits.refill();
    isFinal = bits.read(1) === 1;
    const type = bits.read(2);
    if (type === STORED) {
      const data = await bits.stored();
      window.append(data);
      yield data;
      continue;
    }
    const [literals, distances] = readTables(bits, type);
    for (let symbol = 0, pending = 0, distance = 0; symbol !== END_OF_BLOCK; ) {
      if (bits.isLow) await bits.refill();
      const end = window.open(WINDOW_BYTES);
      const start = window.position;
      while (window.position < end && symbol !== END_OF_BLOCK && !bits.isLow) {
        if (pending > 0) {
          const count = Math.min(pending, end - window.position);
          window.copy(distance, count);
          pending -= count;
          continue;
        }
        symbol = bits.symbol(literals);
        if (symbol < END_OF_BLOCK) window.bytes[window.position++] = symbol;
        if (symbol <= END_OF_BLOCK) continue;
        pending = readLength(bits, symbol - END_OF_BLOCK - 1);
        distance = readDistance(bits, bits.symbol(distances));
        if (!window.reaches(distance)) throw bits.invalid();
      }
      yield window.bytes.slice(start, window.position);
    }
  }
}
