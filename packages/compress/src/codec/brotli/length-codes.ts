// RFC 7932, sections 5 and 6. A length is a code's base plus the extra bits that follow the code.

export interface LengthCodes {
  readonly extraBits: Uint8Array;
  readonly bases: Int32Array;
}

/** Each code starts where the one before it ends. */
function lengthCodes(first: number, extraBits: number[]): LengthCodes {
  const bases = new Int32Array(extraBits.length).fill(first);
  for (let code = 1; code < bases.length; code++)
    bases[code] = bases[code - 1]! + (1 << extraBits[code - 1]!);
  return { extraBits: Uint8Array.from(extraBits), bases };
}

export const insertLengths = () =>
  lengthCodes(0, [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 9, 10, 12, 14, 24]);

export const copyLengths = () =>
  lengthCodes(2, [0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 9, 10, 24]);

export const blockLengths = () =>
  lengthCodes(1, [2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 6, 6, 7, 8, 9, 10, 11, 12, 13, 24]);
