// WinZip's "AES Encryption Information: Encryption Specification AE-1 and AE-2", version 1.04.
import { CHUNK_SIZE } from "@sundry/core/internal";
import { authenticator, blockCipher, deriveKeys } from "#zip-crypto";

export const METHOD_AES = 99;
export const VERSION_AES = 51;
export const EXTRA_AES = 0x9901;
export const AES_FIELD = { version: 2, vendor: 2, strength: 1, method: 2 } as const;
/** `AE`. */
export const VENDOR = 0x4541;
/** In this version the checksum is 0, since it would give a short file away. */
export const AE_2 = 2;
export const AES_256 = 3;
export const VERIFIER_BYTES = 2;
export const CODE_BYTES = 10;

const ROUNDS = 1000;
const BLOCK_BYTES = 16;

/** Strengths 1 to 3 have keys of 128, 192 and 256 bits, and a salt of half that. */
export const saltBytes = (strength: number) => 4 + 4 * strength;

/** One entry's keys, and its place in the stream that they make. */
export class WinZipAes {
  /** Tells most wrong passwords at once. */
  readonly verifier: Uint8Array;
  readonly #encrypt: (blocks: Uint8Array) => Uint8Array;
  readonly #code: ReturnType<typeof authenticator>;
  #position = 0;

  constructor(password: Uint8Array, salt: Uint8Array) {
    const length = 2 * salt.length;
    const keys = deriveKeys(password, salt, ROUNDS, 2 * length + VERIFIER_BYTES);
    this.#encrypt = blockCipher(keys.subarray(0, length));
    this.#code = authenticator(keys.subarray(length, 2 * length));
    this.verifier = keys.subarray(2 * length);
  }

  /** The platform's counter mode counts from the other end, so the counters are made here. They start at 1. */
  #keyStream(length: number): DataView {
    const [first, skipped] = [Math.floor(this.#position / BLOCK_BYTES) + 1, this.#position % BLOCK_BYTES];
    const counters = new DataView(new ArrayBuffer(Math.ceil((skipped + length) / BLOCK_BYTES) * BLOCK_BYTES));
    for (let at = 0, count = first; at < counters.byteLength; at += BLOCK_BYTES, count++) {
      counters.setUint32(at, count, true);
      if (count >= 2 ** 32) counters.setUint32(at + 4, count / 2 ** 32, true);
    }
    this.#position += length;
    const { buffer, byteOffset } = this.#encrypt(new Uint8Array(counters.buffer));
    return new DataView(buffer, byteOffset + skipped);
  }

  #apply(input: Uint8Array): Uint8Array {
    const output = new Uint8Array(input);
    for (let start = 0; start < output.length; start += CHUNK_SIZE) {
      const length = Math.min(CHUNK_SIZE, output.length - start);
      const [key, view] = [this.#keyStream(length), new DataView(output.buffer, start)];
      let at = 0;
      for (; at + 4 <= length; at += 4)
        view.setInt32(at, view.getInt32(at, true) ^ key.getInt32(at, true), true);
      for (; at < length; at++) view.setUint8(at, view.getUint8(at) ^ key.getUint8(at));
    }
    return output;
  }

  encrypt(plain: Uint8Array): Uint8Array {
    const sealed = this.#apply(plain);
    this.#code.update(sealed);
    return sealed;
  }

  decrypt(sealed: Uint8Array): Uint8Array {
    this.#code.update(sealed);
    return this.#apply(sealed);
  }

  /** The authentication code of all that was encrypted or decrypted. */
  finish(): Uint8Array {
    return this.#code.digest().subarray(0, CODE_BYTES);
  }
}
