import type { BitWriter } from "./bit-writer.js";
import { burrowsWheeler } from "./burrows-wheeler.js";
import { chooseTables } from "./choose-tables.js";
import { BLOCK_MAGIC, GROUP_SIZE } from "./format.js";
import { canonicalCodes } from "./huffman.js";
import { moveToFront } from "./move-to-front.js";

const LONGER = 0b10;
const SHORTER = 0b11;

/** Writes which bytes occur, as a bitmap of 16 rows with the empty rows left out, and gives them. */
function writeUsedBytes(writer: BitWriter, block: Uint8Array): number[] {
  const isUsed = new Uint8Array(256);
  for (let i = 0; i < block.length; i++) isUsed[block[i]!] = 1;
  const used = [...isUsed.keys()].filter((byte) => isUsed[byte]);
  const rows = new Uint16Array(16);
  for (const byte of used) rows[byte >> 4]! |= 0x8000 >> (byte & 15);
  for (const row of rows) writer.write(1, row ? 1 : 0);
  for (const row of rows) if (row) writer.write(16, row);
  return used;
}

function writeTables(writer: BitWriter, tables: Uint8Array[], selectors: Uint8Array): void {
  writer.write(3, tables.length);
  writer.write(15, selectors.length);
  const recent = Uint8Array.from(tables.keys());
  for (const table of selectors) {
    const place = recent.indexOf(table);
    for (let i = place; i > 0; i--) recent[i] = recent[i - 1]!;
    recent[0] = table;
    // In unary: that many ones, then a zero.
    writer.write(place + 1, (2 << place) - 2);
  }
  for (const lengths of tables) {
    let current = lengths[0]!;
    writer.write(5, current);
    for (const length of lengths) {
      for (; current < length; current++) writer.write(2, LONGER);
      for (; current > length; current--) writer.write(2, SHORTER);
      writer.write(1, 0);
    }
  }
}

/** Writes one block of run-length coded bytes, which it uses as scratch space. */
export function writeBlock(writer: BitWriter, block: Uint8Array, crc: number): void {
  for (const half of BLOCK_MAGIC) writer.write(24, half);
  writer.write32(crc);
  writer.write(1, 0); // not randomised
  writer.write(24, burrowsWheeler(block));
  const used = writeUsedBytes(writer, block);
  const symbols = moveToFront(block, used);
  const { tables, selectors } = chooseTables(symbols, used.length + 2);
  writeTables(writer, tables, selectors);
  const allCodes = tables.map(canonicalCodes);
  for (let group = 0; group < selectors.length; group++) {
    const lengths = tables[selectors[group]!]!;
    const codes = allCodes[selectors[group]!]!;
    const end = Math.min((group + 1) * GROUP_SIZE, symbols.length);
    for (let i = group * GROUP_SIZE; i < end; i++) writer.write(lengths[symbols[i]!]!, codes[symbols[i]!]!);
  }
}
