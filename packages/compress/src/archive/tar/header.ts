// POSIX.1-2017, pax: "ustar Interchange Format", and the GNU tar manual: "Basic Tar Format".

/** A field's offset and length in a block. */
export type Field = readonly [offset: number, length: number];

export const NAME: Field = [0, 100];
export const MODE: Field = [100, 8];
export const UID: Field = [108, 8];
export const GID: Field = [116, 8];
export const SIZE: Field = [124, 12];
export const MODIFIED: Field = [136, 12];
export const TYPE_FLAG = 156;
export const LINK_TARGET: Field = [157, 100];
export const MAGIC: Field = [257, 6];
export const USER_NAME: Field = [265, 32];
export const GROUP_NAME: Field = [297, 32];
export const PREFIX: Field = [345, 155];

const BASE_256_FLAG = 0x80;
const BASE_256_NEGATIVE = 0x40;
const SPACE = 0x20;
const DIGIT_ZERO = 0x30;

/** The bytes before the first NUL. */
export function untilNul(bytes: Uint8Array): Uint8Array {
  const end = bytes.indexOf(0);
  return end < 0 ? bytes : bytes.subarray(0, end);
}

export function textField(block: Uint8Array, [offset, length]: Field): Uint8Array {
  let end = offset;
  while (end < offset + length && block[end] !== 0) end++;
  return block.subarray(offset, end);
}

/** Reads octal digits or GNU's base-256 form. Gives `NaN` for anything else. */
export function numberField(block: Uint8Array, [offset, length]: Field): number {
  const end = offset + length;
  const first = block[offset]!;
  let value = 0;
  if (first & BASE_256_FLAG) {
    value = (first & (BASE_256_NEGATIVE - 1)) - (first & BASE_256_NEGATIVE);
    for (let index = offset + 1; index < end; index++) value = value * 256 + block[index]!;
    return value;
  }
  let index = offset;
  while (index < end && block[index] === SPACE) index++;
  for (; index < end && block[index] !== 0 && block[index] !== SPACE; index++) {
    const digit = block[index]! - DIGIT_ZERO;
    value = digit >= 0 && digit < 8 ? value * 8 + digit : Number.NaN;
  }
  return value;
}

/** The folder part of a long ustar name. GNU's magic ends in a space, and GNU keeps times in this place. */
export function namePrefix(block: Uint8Array): Uint8Array | undefined {
  if (block[PREFIX[0]] === 0 || String.fromCharCode(...textField(block, MAGIC)) !== "ustar") return undefined;
  return textField(block, PREFIX);
}
