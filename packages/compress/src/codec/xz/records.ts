// "The .xz File Format", version 1.1, sections 1.2 to 4 and 5.3.1.

export const MAGIC = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0x00];
export const FOOTER = { crc: 4, backwardSize: 4, flags: 2, magic: 2 } as const;
export const FOOTER_MAGIC = 0x5a59;
export const CRC_BYTES = 4;
export const INDEX_MARK = 0x00;
export const FILTER_LZMA2 = 0x21;

/** Seven bits a byte, the least significant first. */
export function writeNumber(value: number): number[] {
  return value < 0x80 ? [value] : [0x80 + (value % 0x80), ...writeNumber(Math.floor(value / 0x80))];
}

/** The zeros that bring a record to a multiple of four bytes. */
export const paddingAfter = (length: number) => -length & 3;

export const dictionarySizeOf = (code: number) => (2 + (code & 1)) * 2 ** ((code >> 1) + 11);
export const dictionaryCodeOf = (powerOfTwo: number) => 2 * (Math.log2(powerOfTwo) - 12);
export const MAX_DICTIONARY_CODE = 40;
