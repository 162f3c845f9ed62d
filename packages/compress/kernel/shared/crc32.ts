// CRC-32, from RFC 1952, section 8.
//
// WebAssembly has no carry-less multiplication, but x^300 + x^155 + x^117 + x^89 + 1 is a multiple of the CRC's
// polynomial, and so is its eighth power. So a byte can be taken out of a message, and XORed into the bytes 145, 183,
// 211 and 300 places later, without changing the CRC. That folds 16 bytes at a time into a short tail, and only the
// tail goes through tables.
import { CRC_SCRATCH, CRC_STEP_BYTES, CRC_TABLES } from "./layout";

const POLYNOMIAL: u32 = 0xedb88320;
const SPAN = 300;
/** The span, in whole vectors. */
const TAIL_BYTES = 304;
const MIN_FOLDED_BYTES = 512;

/** Table `n` holds the CRC of each byte when `n` zeros follow it. */
export function fillCrcTables(): void {
  for (let index = 0; index < 1024; index++) {
    let crc = <u32>(index & 255);
    for (let bit = -8; bit < (index >> 8) * 8; bit++) crc = (crc >> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
    store<u32>(index << 2, crc, CRC_TABLES);
  }
}

function throughTables(crc: u32, at: i32, end: i32): u32 {
  for (; at + 4 <= end; at += 4) {
    crc ^= load<u32>(at);
    crc =
      load<u32>((crc & 255) << 2, CRC_TABLES + 3072) ^
      load<u32>(((crc >> 8) & 255) << 2, CRC_TABLES + 2048) ^
      load<u32>(((crc >> 16) & 255) << 2, CRC_TABLES + 1024) ^
      load<u32>((crc >> 24) << 2, CRC_TABLES);
  }
  for (; at < end; at++) crc = (crc >> 8) ^ load<u32>(((crc ^ load<u8>(at)) & 255) << 2, CRC_TABLES);
  return crc;
}

/** The 16 bytes at `index` of the message, with what earlier bytes were folded into them. */
// @inline
function folded(start: i32, index: i32): v128 {
  return v128.xor(
    v128.xor(v128.load(start + index), v128.load(index, CRC_SCRATCH)),
    v128.xor(
      v128.xor(v128.load(index, CRC_SCRATCH + SPAN - 211), v128.load(index, CRC_SCRATCH + SPAN - 183)),
      v128.load(index, CRC_SCRATCH + SPAN - 145),
    ),
  );
}

/** `length` is a multiple of 16. */
function throughFolding(crc: u32, start: i32, length: i32): u32 {
  // The CRC so far belongs in the first four bytes, where this folds it.
  memory.fill(CRC_SCRATCH, 0, SPAN);
  store<u32>(CRC_SCRATCH, crc);
  let index = 0;
  for (; index < length - TAIL_BYTES; index += 16)
    v128.store(index, folded(start, index), CRC_SCRATCH + SPAN);
  // The tail is folded no further. It takes the place of bytes that have been read for the last time.
  memory.fill(CRC_SCRATCH + SPAN + index, 0, TAIL_BYTES);
  for (; index < length; index += 16) v128.store(index, folded(start, index), CRC_SCRATCH);
  return throughTables(0, CRC_SCRATCH + length - TAIL_BYTES, CRC_SCRATCH + length);
}

/** Continues `crc` over `length` bytes at `start`. */
export function crc32(crc: u32, start: i32, length: i32): u32 {
  const end = start + length;
  crc = ~crc;
  while (end - start >= MIN_FOLDED_BYTES) {
    const step = min(end - start, CRC_STEP_BYTES) & ~15;
    crc = throughFolding(crc, start, step);
    start += step;
  }
  return ~throughTables(crc, start, end);
}
