// CRC-32 with the bits in the opposite order to gzip's.

const POLYNOMIAL = 0x04c11db7;

let cachedTable: Int32Array | undefined;

/** Row `n` holds the effect of a byte that is followed by `n` more. */
function makeTable(): Int32Array {
  const table = new Int32Array(4 * 256);
  for (let index = 0; index < table.length; index++) {
    let value = index < 256 ? index << 24 : table[index - 256]!;
    for (let bit = 0; bit < 8; bit++) value = (value << 1) ^ (value < 0 ? POLYNOMIAL : 0);
    table[index] = value;
  }
  return table;
}

/** The checksum of `bytes`, going on from the checksum of what came before. */
export function blockCrc(bytes: Uint8Array, previous: number): number {
  cachedTable ??= makeTable();
  const t = cachedTable;
  let crc = ~previous;
  let i = 0;
  // Four bytes a step, by look-ups that do not wait for each other.
  for (const end = bytes.length - 3; i < end; i += 4) {
    crc =
      t[768 + ((crc >>> 24) ^ bytes[i]!)]! ^
      t[512 + (((crc >> 16) ^ bytes[i + 1]!) & 255)]! ^
      t[256 + (((crc >> 8) ^ bytes[i + 2]!) & 255)]! ^
      t[(crc ^ bytes[i + 3]!) & 255]!;
  }
  for (; i < bytes.length; i++) crc = (crc << 8) ^ t[(crc >>> 24) ^ bytes[i]!]!;
  return ~crc >>> 0;
}
