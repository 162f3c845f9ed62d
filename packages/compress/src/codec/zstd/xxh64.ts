// The xxHash specification, version 0.2.0: XXH64 with a seed of 0. Zstandard stores its low 32 bits.
import { concat } from "../../bytes/concat.js";

const P1 = 0x9e3779b185ebca87n;
const P2 = 0xc2b2ae3d27d4eb4fn;
const P3 = 0x165667b19e3779f9n;
const P4 = 0x85ebca77c2b2ae63n;
const P5 = 0x27d4eb2f165667c5n;
const [P1_HIGH, P1_LOW, P2_HIGH, P2_LOW] = [0x9e3779b1 | 0, 0x85ebca87 | 0, 0xc2b2ae3d | 0, 0x27d4eb4f];
const STRIPE_BYTES = 32;

const wrap = (value: bigint) => BigInt.asUintN(64, value);
const rotate = (value: bigint, bits: bigint) => wrap((value << bits) | (wrap(value) >> (64n - bits)));
const round = (sum: bigint, lane: bigint) => wrap(rotate(sum + lane * P2, 31n) * P1);

/** The high half of a product of two unsigned 32-bit numbers. A float has it right once the low half is taken off. */
const multiplyHigh = (a: number, b: number) =>
  (((a >>> 0) * (b >>> 0) - (Math.imul(a, b) >>> 0)) / 2 ** 32 + 0.5) | 0;

/** `round` for every lane of whole stripes, on halves of 32 bits, which is many times as fast as `bigint`. */
function addStripes(sums: Int32Array, view: DataView, end: number): void {
  for (let at = 0; at < end; at += 8) {
    const lane = (at >> 2) & 6;
    const [low, high] = [view.getInt32(at, true), view.getInt32(at + 4, true)];
    const product = Math.imul(low, P2_LOW);
    const sumLow = (sums[lane]! + product) | 0;
    const carry = sumLow >>> 0 < product >>> 0 ? 1 : 0;
    const sumHigh =
      (sums[lane + 1]! +
        multiplyHigh(low, P2_LOW) +
        Math.imul(low, P2_HIGH) +
        Math.imul(high, P2_LOW) +
        carry) |
      0;
    const turnedLow = (sumLow << 31) | (sumHigh >>> 1);
    const turnedHigh = (sumHigh << 31) | (sumLow >>> 1);
    sums[lane] = Math.imul(turnedLow, P1_LOW);
    sums[lane + 1] =
      multiplyHigh(turnedLow, P1_LOW) + Math.imul(turnedLow, P1_HIGH) + Math.imul(turnedHigh, P1_LOW);
  }
}

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export class Xxh64 {
  #length = 0;
  readonly #sums = BigUint64Array.of(P1 + P2, P2, 0n, -P1);
  #rest: Uint8Array = new Uint8Array(0);

  update(piece: Uint8Array): void {
    const bytes = this.#rest.length > 0 ? concat([this.#rest, piece]) : piece;
    const end = bytes.length - (bytes.length % STRIPE_BYTES);
    addStripes(new Int32Array(this.#sums.buffer), viewOf(bytes), end);
    this.#rest = new Uint8Array(bytes.subarray(end));
    this.#length += piece.length;
  }

  digest(): number {
    let hash = P5;
    if (this.#length >= STRIPE_BYTES) {
      const turned = [1n, 7n, 12n, 18n].reduce(
        (total, bits, lane) => total + rotate(this.#sums[lane]!, bits),
        0n,
      );
      hash = this.#sums.reduce((merged, sum) => wrap((merged ^ round(0n, sum)) * P1 + P4), turned);
    }
    hash += BigInt(this.#length);
    const view = viewOf(this.#rest);
    let at = 0;
    for (; at + 8 <= view.byteLength; at += 8)
      hash = rotate(hash ^ round(0n, view.getBigUint64(at, true)), 27n) * P1 + P4;
    for (; at + 4 <= view.byteLength; at += 4)
      hash = rotate(hash ^ (BigInt(view.getUint32(at, true)) * P1), 23n) * P2 + P3;
    for (const byte of this.#rest.subarray(at)) hash = rotate(hash ^ (BigInt(byte) * P5), 11n) * P1;
    hash = wrap(hash);
    hash = wrap((hash ^ (hash >> 33n)) * P2);
    hash = wrap((hash ^ (hash >> 29n)) * P3);
    return Number(BigInt.asUintN(32, hash ^ (hash >> 32n)));
  }
}
