import { concat } from "./concat.js";

/**
 * Cuts a stream into blocks of `size` bytes, so that an encoder's output does not depend on how its input
 * arrived. The last block may be shorter, and is empty only when the whole stream is.
 */
export async function* blocks(
  chunks: AsyncIterable<Uint8Array>,
  size: number,
): AsyncGenerator<{ bytes: Uint8Array; last: boolean }> {
  let pieces: Uint8Array[] = [];
  let length = 0;
  const join = () => (pieces.length === 1 ? pieces[0]! : concat(pieces));
  for await (let chunk of chunks) {
    while (length + chunk.length > size) {
      pieces.push(chunk.subarray(0, size - length));
      chunk = chunk.subarray(size - length);
      yield { bytes: join(), last: false };
      pieces = [];
      length = 0;
    }
    pieces.push(chunk);
    length += chunk.length;
  }
  yield { bytes: join(), last: true };
}
