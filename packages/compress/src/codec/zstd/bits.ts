// RFC 8878, section 4.1. An entropy-coded stream is read from its last bit to its first.

/** Throws for a block that breaks a rule of the format. */
export function check(isValid: unknown, problem: string): asserts isValid {
  if (!isValid) throw new Error(problem);
}

/** Returns the position of the 1 that marks the end of the stream in bytes `start` to `end`. */
export function findEndMark(view: DataView, start: number, end: number): number {
  check(end > start && view.getUint8(end - 1) > 0, "A bit stream has no end mark.");
  return 8 * (end - 1) + 31 - Math.clz32(view.getUint8(end - 1));
}

/** Returns up to 25 bits, from the position `bit` up. */
export const bitsAt = (view: DataView, bit: number, count: number) =>
  (view.getInt32(bit >> 3, true) >> (bit & 7)) & ((1 << count) - 1);
