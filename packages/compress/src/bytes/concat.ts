import { advised, wordedError } from "@sundry/core/internal";

/** Bytes that own their whole buffer, so they can be transferred or put in a `Blob`. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** Joins pieces into a new array. */
export function concat(pieces: readonly Uint8Array[]): Bytes {
  let length = 0;
  for (const piece of pieces) length += piece.length;
  let joined: Bytes;
  try {
    joined = new Uint8Array(length);
  } catch (cause) {
    throw wordedError("LIMIT_EXCEEDED", advised(`Cannot hold ${length} bytes in memory.`, "Use a stream."), {
      reason: "too-large",
      cause,
    });
  }
  length = 0;
  for (const piece of pieces) {
    joined.set(piece, length);
    length += piece.length;
  }
  return joined;
}

/** Reads pieces to their end and joins them. */
export async function collect(chunks: AsyncIterable<Uint8Array>): Promise<Bytes> {
  const pieces: Uint8Array[] = [];
  for await (const chunk of chunks) pieces.push(chunk);
  return concat(pieces);
}

/** Reads pieces to their end and drops them, for what reading them checks or counts. */
export async function drain(chunks: AsyncIterable<Uint8Array>): Promise<void> {
  for await (const _ of chunks);
}
