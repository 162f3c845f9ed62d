// RFC 8878, section 3.1.1.3.1.
import { bitsAt, check } from "./bits.js";
import { decodeHuffmanStream, type HuffmanTable, readHuffmanTable } from "./huffman.js";

const [RAW, RLE, COMPRESSED] = [0, 1, 2];

/** By the size format, how many bits each size in the header has. */
const PLAIN_SIZE_BITS = [5, 12, 5, 20];
const CODED_SIZE_BITS = [10, 10, 14, 18];
const ONE_STREAM = 0;
const JUMP_TABLE_BYTES = 6;

/** Decodes the literals sections of one frame, where a block may use the tree of an earlier one. */
export class LiteralsDecoder {
  #table: HuffmanTable | undefined;

  /** Decodes the section at `start` into `output`. Returns the count of literals, and where the section ends. */
  decode(
    view: DataView,
    start: number,
    blockEnd: number,
    output: Uint8Array,
  ): { count: number; end: number } {
    const type = bitsAt(view, 8 * start, 2);
    const format = bitsAt(view, 8 * start + 2, 2);
    const isCoded = type >= COMPRESSED;
    const sizeBits = (isCoded ? CODED_SIZE_BITS : PLAIN_SIZE_BITS)[format]!;
    // The shortest size takes over one bit of the format.
    const sizeAt = 8 * start + (sizeBits === 5 ? 3 : 4);
    const count = bitsAt(view, sizeAt, sizeBits);
    let at = (sizeAt + (isCoded ? 2 : 1) * sizeBits) >> 3;
    const end = at + (isCoded ? bitsAt(view, sizeAt + sizeBits, sizeBits) : type === RLE ? 1 : count);
    check(count <= output.length && end < blockEnd, "The literals do not fit their block.");

    if (type === RAW) output.set(new Uint8Array(view.buffer, at, count));
    else if (type === RLE) output.fill(view.getUint8(at), 0, count);
    else {
      if (type === COMPRESSED) ({ table: this.#table, end: at } = readHuffmanTable(view, at));
      check(this.#table, "The literals use a tree that no block has described.");
      if (format === ONE_STREAM) decodeHuffmanStream(this.#table, view, at, end, output.subarray(0, count));
      else decodeFourStreams(this.#table, view, at, end, output.subarray(0, count));
    }
    return { count, end };
  }
}

function decodeFourStreams(
  table: HuffmanTable,
  view: DataView,
  start: number,
  end: number,
  output: Uint8Array,
) {
  const quarter = (output.length + 3) >> 2;
  check(3 * quarter <= output.length, "There are too few literals for four streams.");
  for (let stream = 0, from = start + JUMP_TABLE_BYTES; stream < 4; stream++) {
    const to = stream < 3 ? from + view.getUint16(start + 2 * stream, true) : end;
    check(to <= end, "A Huffman stream does not fit its section.");
    decodeHuffmanStream(table, view, from, to, output.subarray(stream * quarter, (stream + 1) * quarter));
    from = to;
  }
}
