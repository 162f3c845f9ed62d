// "The .xz File Format", sections 3.4 and 6.
import { sha256 } from "@noble/hashes/sha2.js";
import { crc32 } from "#crc32";
import { writeFields } from "../../bytes/layout.js";

export interface Check {
  update(bytes: Uint8Array): void;
  /** As the format stores it. */
  digest(): Uint8Array;
}

const NONE = 0;
const CRC32 = 1;
export const CRC64 = 4;
const SHA256 = 10;

const POLYNOMIAL_LOW = 0xd7870f42;
const POLYNOMIAL_HIGH = 0xc96c5795;

let cachedTable: Int32Array | undefined;

/** Pairs of low and high halves. Row `n` holds the effect of a byte that is followed by `n` more. */
function makeTable(): Int32Array {
  const table = new Int32Array(4 * 512);
  for (let at = 0; at < table.length; at += 2) {
    let [low, high] = at < 512 ? [at / 2, 0] : [table[at - 512]!, table[at - 511]!];
    for (let bit = 0; bit < 8; bit++) {
      const carry = -(low & 1);
      low = ((low >>> 1) | (high << 31)) ^ (POLYNOMIAL_LOW & carry);
      high = (high >>> 1) ^ (POLYNOMIAL_HIGH & carry);
    }
    table.set([low, high], at);
  }
  return table;
}

function updateCrc64(state: Int32Array, bytes: Uint8Array): void {
  cachedTable ??= makeTable();
  const t = cachedTable;
  let low = state[0]!;
  let high = state[1]!;
  let i = 0;
  // Four bytes a step, by look-ups that do not wait for each other.
  for (const end = bytes.length - 3; i < end; i += 4) {
    const a = 1536 + 2 * ((low ^ bytes[i]!) & 255);
    const b = 1024 + 2 * (((low >> 8) ^ bytes[i + 1]!) & 255);
    const c = 512 + 2 * (((low >> 16) ^ bytes[i + 2]!) & 255);
    const d = 2 * ((low >>> 24) ^ bytes[i + 3]!);
    low = high ^ t[a]! ^ t[b]! ^ t[c]! ^ t[d]!;
    high = t[a + 1]! ^ t[b + 1]! ^ t[c + 1]! ^ t[d + 1]!;
  }
  for (; i < bytes.length; i++) {
    const at = 2 * ((low ^ bytes[i]!) & 255);
    low = ((low >>> 8) | (high << 24)) ^ t[at]!;
    high = (high >>> 8) ^ t[at + 1]!;
  }
  state.set([low, high]);
}

export function crc64Check(): Check {
  const state = Int32Array.of(-1, -1);
  return {
    update: (bytes) => updateCrc64(state, bytes),
    digest: () => writeFields({ low: 4, high: 4 }, { low: ~state[0]! >>> 0, high: ~state[1]! >>> 0 }),
  };
}

export function crc32Check(): Check {
  let crc = 0;
  return {
    update(bytes) {
      crc = crc32(bytes, crc);
    },
    digest: () => writeFields({ crc: 4 }, { crc }),
  };
}

/** What makes a check of this type, or `undefined` for a type that the format only reserves. */
export function checkMaker(type: number): (() => Check) | undefined {
  if (type === NONE) return () => ({ update() {}, digest: () => new Uint8Array(0) });
  if (type === CRC32) return crc32Check;
  if (type === CRC64) return crc64Check;
  // The platform's own SHA-256 cannot take its input piece by piece.
  return type === SHA256 ? () => sha256.create() : undefined;
}
