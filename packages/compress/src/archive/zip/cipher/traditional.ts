// APPNOTE.TXT 6.3.10, section 6.1. This cipher is broken, so it is only read.

export const TRADITIONAL_HEADER_BYTES = 12;

const POLYNOMIAL = 0xedb88320;
const MULTIPLIER = 134_775_813;

let table: Int32Array | undefined;

function crcOf(byte: number): number {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (POLYNOMIAL & -(crc & 1));
  return crc;
}

export class TraditionalCipher {
  readonly #keys = Int32Array.of(0x12345678, 0x23456789, 0x34567890);
  readonly #table: Int32Array;

  constructor(password: Uint8Array) {
    table ??= Int32Array.from({ length: 256 }, (_, byte) => crcOf(byte));
    this.#table = table;
    for (const byte of password) this.#update(byte);
  }

  #update(plain: number): void {
    const keys = this.#keys;
    keys[0] = (keys[0]! >>> 8) ^ this.#table[(keys[0]! ^ plain) & 0xff]!;
    keys[1] = Math.imul(keys[1]! + (keys[0]! & 0xff), MULTIPLIER) + 1;
    keys[2] = (keys[2]! >>> 8) ^ this.#table[(keys[2]! ^ (keys[1]! >>> 24)) & 0xff]!;
  }

  decrypt(sealed: Uint8Array): Uint8Array {
    const plain = new Uint8Array(sealed.length);
    for (let at = 0; at < sealed.length; at++) {
      const key = this.#keys[2]! | 2;
      plain[at] = sealed[at]! ^ (Math.imul(key, key ^ 1) >>> 8);
      this.#update(plain[at]!);
    }
    return plain;
  }
}
