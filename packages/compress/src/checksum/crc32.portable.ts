// RFC 1952, section 8.

const POLYNOMIAL = 0xedb88320;

let cachedTable: Int32Array | undefined;

/** Row `n` holds the effect of a byte that is followed by `n` more. */
function makeTable(): Int32Array {
  const table = new Int32Array(8 * 256);
  for (let index = 0; index < table.length; index++) {
    let value = index < 256 ? index : table[index - 256]!;
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? POLYNOMIAL : 0);
    table[index] = value;
  }
  return table;
}

/** The CRC-32 of `bytes`, going on from the CRC-32 of what came before. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  cachedTable ??= makeTable();
  const t = cachedTable;
  let crc = ~previous;
  let i = 0;
  // Eight bytes a step, by look-ups that do not wait for each other.
  for (const end = bytes.length - 7; i < end; i += 8) {
    crc =
      t[1792 + ((crc ^ bytes[i]!) & 255)]! ^
      t[1536 + (((crc >> 8) ^ bytes[i + 1]!) & 255)]! ^
      t[1280 + (((crc >> 16) ^ bytes[i + 2]!) & 255)]! ^
      t[1024 + ((crc >>> 24) ^ bytes[i + 3]!)]! ^
      t[768 + bytes[i + 4]!]! ^
      t[512 + bytes[i + 5]!]! ^
      t[256 + bytes[i + 6]!]! ^
      t[bytes[i + 7]!]!;
  }
  for (; i < bytes.length; i++) crc = t[(crc ^ bytes[i]!) & 255]! ^ (crc >>> 8);
  return ~crc >>> 0;
}
