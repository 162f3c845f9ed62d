// BCJ2 is a filter for x86 code. It moves the targets of calls and jumps, made absolute, out of the main stream and into one
// stream each. A fourth, range coded as in LZMA, has a bit for each such opcode that says whether its target was moved.

import type { ByteReader } from "../../bytes/byte-reader.js";
import { RangeDecoder } from "../../codec/lzma/range-decoder.js";

const CALL = 0xe8;
const JUMP = 0xe9;
/** A conditional jump is this byte, and then one from 0x80 to 0x8f. */
const TWO_BYTE_OPCODE = 0x0f;
const TARGET_BYTES = 4;

/** A call has the byte before it as its context. */
const JUMP_CONTEXT = 256;
const CONDITIONAL_CONTEXT = 257;
const EVEN_ODDS = 1024;

const PIECE_BYTES = 65_536;

/** The index of the next opcode that has a target, or the length of `bytes`. */
function findBranch(bytes: Uint8Array, from: number, previous: number): number {
  for (let at = from; at < bytes.length; at++) {
    const byte = bytes[at]!;
    if ((byte & 0xfe) === CALL || (previous === TWO_BYTE_OPCODE && (byte & 0xf0) === 0x80)) return at;
    previous = byte;
  }
  return bytes.length;
}

/** The last target may reach past `size`. */
export async function* decodeBcj2(inputs: readonly ByteReader[], size: number): AsyncGenerator<Uint8Array> {
  const [main, calls, jumps, choices] = inputs as [ByteReader, ByteReader, ByteReader, ByteReader];
  const range = new RangeDecoder();
  range.probabilities = new Uint16Array(CONDITIONAL_CONTEXT + 1).fill(EVEN_ODDS);
  if (!range.start(await choices.readUpTo(PIECE_BYTES)))
    throw choices.error("INVALID_INPUT", "its BCJ2 data is not valid");
  const output = new Uint8Array((1 + TARGET_BYTES) * PIECE_BYTES);
  const view = new DataView(output.buffer);
  let [done, previous] = [0, 0];

  for (let piece = await main.next(PIECE_BYTES); piece; piece = await main.next(PIECE_BYTES)) {
    let length = 0;
    for (let at = 0; at < piece.length; ) {
      const branch = findBranch(piece, at, previous);
      if (branch > at) previous = piece[branch - 1]!;
      while (at < branch) output[length++] = piece[at++]!;
      if (at === piece.length) break;
      const opcode = piece[at++]!;
      output[length++] = opcode;
      if (done + length >= size) break;

      // A bit takes at most one byte.
      if (range.position === range.input.length) {
        range.input = await choices.readUpTo(PIECE_BYTES);
        range.position = 0;
      }
      const isMoved = range.bit(
        opcode === CALL ? previous : opcode === JUMP ? JUMP_CONTEXT : CONDITIONAL_CONTEXT,
      );
      previous = opcode;
      if (!isMoved) continue;
      const targets = opcode === CALL ? calls : jumps;
      const bytes = targets.readNow(TARGET_BYTES) ?? (await targets.read(TARGET_BYTES));
      const target = (bytes[0]! << 24) | (bytes[1]! << 16) | (bytes[2]! << 8) | bytes[3]!;
      view.setInt32(length, target - (done + length + TARGET_BYTES), true);
      length += TARGET_BYTES;
      previous = output[length - 1]!;
    }
    yield output.slice(0, Math.min(length, size - done));
    done += length;
    if (done >= size) return;
  }
}
