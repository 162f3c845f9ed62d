import { advised, wordedError } from "@sundry/core/internal";
import { nextTurn } from "./next-turn.js";

/** Bytes that own their whole buffer, so they can be transferred or put in a `Blob`. */
export type Bytes = Uint8Array<ArrayBuffer>;

function allocateFor(pieces: readonly Uint8Array[]): Bytes {
  let length = 0;
  for (const piece of pieces) length += piece.length;
  try {
    return new Uint8Array(length);
  } catch (cause) {
    throw wordedError("LIMIT_EXCEEDED", advised(`Cannot hold ${length} bytes in memory.`, "Use a stream."), {
      reason: "too-large",
      cause,
    });
  }
}

/** Joins pieces into a new array. */
export function concat(pieces: readonly Uint8Array[]): Bytes {
  const joined = allocateFor(pieces);
  let length = 0;
  for (const piece of pieces) {
    joined.set(piece, length);
    length += piece.length;
  }
  return joined;
}

/** Copying this much into fresh memory takes a few milliseconds. */
const BYTES_PER_TURN = 8_388_608;

/**
 * Reads pieces to their end and joins them. Where an engine has put them side by side in a buffer of `expectedSize`, that
 * buffer is the result, which saves a copy and half the memory. `"any"` is for a decoder that finds the size itself.
 */
export async function collect(
  chunks: AsyncIterable<Uint8Array>,
  expectedSize?: number | "any",
): Promise<Bytes> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    pieces.push(chunk);
    length += chunk.length;
  }
  const buffer = pieces[0]?.buffer as ArrayBuffer | undefined;
  if (
    (length === expectedSize || expectedSize === "any") &&
    buffer?.byteLength === length &&
    pieces.every((piece) => piece.buffer === buffer)
  )
    return new Uint8Array(buffer);
  const joined = allocateFor(pieces);
  length = 0;
  for (const piece of pieces) {
    joined.set(piece, length);
    length += piece.length;
    if (length % BYTES_PER_TURN < piece.length) await nextTurn();
  }
  return joined;
}

/** Reads pieces to their end and drops them, for what reading them checks or counts. */
export async function drain(chunks: AsyncIterable<Uint8Array>): Promise<void> {
  for await (const _ of chunks);
}
