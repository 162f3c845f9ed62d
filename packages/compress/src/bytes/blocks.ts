import { concat } from "./concat.js";

/** Joins pieces, with no copy where each follows the one before it in the same buffer. */
function joinViews(pieces: readonly Uint8Array[]): Uint8Array {
  const [first] = pieces;
  if (!first) return concat(pieces);
  let length = 0;
  for (const piece of pieces) {
    if (piece.buffer !== first.buffer || piece.byteOffset !== first.byteOffset + length)
      return concat(pieces);
    length += piece.length;
  }
  return new Uint8Array(first.buffer, first.byteOffset, length);
}

/**
 * Cuts a stream into blocks of `size` bytes, so that an encoder's output does not depend on how its input
 * arrived. The last block may be shorter, and is empty only when the whole stream is.
 */
export async function* blocks(
  chunks: AsyncIterable<Uint8Array>,
  size: number,
): AsyncGenerator<{ bytes: Uint8Array; last: boolean }> {
  for await (const { pieces, last } of blockPieces(chunks, size)) yield { bytes: joinViews(pieces), last };
}

/** The same blocks with their pieces not joined, for an encoder that copies them anyway. */
export async function* blockPieces(
  chunks: AsyncIterable<Uint8Array>,
  size: number,
): AsyncGenerator<{ pieces: Uint8Array[]; length: number; last: boolean }> {
  let pieces: Uint8Array[] = [];
  let length = 0;
  for await (let chunk of chunks) {
    while (length + chunk.length > size) {
      pieces.push(chunk.subarray(0, size - length));
      chunk = chunk.subarray(size - length);
      yield { pieces, length: size, last: false };
      pieces = [];
      length = 0;
    }
    pieces.push(chunk);
    length += chunk.length;
  }
  yield { pieces, length, last: true };
}
