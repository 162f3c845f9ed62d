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

/** Reads pieces to their end and joins them, unless `findWhole` finds them joined already. */
export async function collect(
  chunks: AsyncIterable<Uint8Array>,
  findWhole?: (pieces: readonly Uint8Array[]) => Bytes | undefined,
): Promise<Bytes> {
  const pieces: Uint8Array[] = [];
  for await (const chunk of chunks) pieces.push(chunk);
  const whole = findWhole?.(pieces);
  if (whole) return whole;
  const joined = allocateFor(pieces);
  let length = 0;
  for (const piece of pieces) {
    joined.set(piece, length);
    length += piece.length;
    if (length % BYTES_PER_TURN < piece.length) await nextTurn();
  }
  return joined;
}

/** The buffer that a decoder has filled with these pieces, side by side. Taking it saves a copy and half the memory. */
export function filledBuffer(pieces: readonly Uint8Array[]): Bytes | undefined {
  const buffer = pieces[0]?.buffer as ArrayBuffer | undefined;
  const length = pieces.reduce(
    (sum, piece) => sum + (piece.buffer === buffer ? piece.length : Number.NaN),
    0,
  );
  return buffer?.byteLength === length ? new Uint8Array(buffer) : undefined;
}

/** Reads pieces to their end and drops them, for what reading them checks or counts. */
export async function drain(chunks: AsyncIterable<Uint8Array>): Promise<void> {
  for await (const _ of chunks);
}
