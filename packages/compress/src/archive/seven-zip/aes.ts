// The method 7zAES: AES-256 in the mode CBC. The key is the SHA-256 of the salt, the password in UTF-16 and a 64-bit counter,
// repeated for each round. Nothing but the checksum of the content shows whether the password is right.

import { createSha256, decryptCbc } from "#seven-zip-crypto";
import type { ByteReader } from "../../bytes/byte-reader.js";
import { concat } from "../../bytes/concat.js";
import type { Task } from "../../task/task.js";
import type { ListOptions } from "../entry/types.js";
import { passwordBytes } from "../zip/cipher/password.js";
import { invalidHeader } from "./header-reader.js";

const BLOCK_BYTES = 16;
const KEY_BYTES = 32;
const COUNTER_BYTES = 8;
const PIECE_BYTES = 65_536;

/** The rounds are a power of two. 7-Zip writes 19, and reads up to 24. */
const POWER_BITS = 0x3f;
const MAX_POWER = 24;
/** With this power, the salt and the password are the key. */
const NOT_HASHED = 0x3f;

function passwordInUtf16(password: unknown): Uint8Array {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(passwordBytes(password).slice());
  return Uint8Array.from({ length: 2 * text.length }, (_, at) => text.charCodeAt(at >> 1) >> (8 * (at & 1)));
}

/** Cuts `bytes` to `length`, or fills them up with zeros. */
const fitted = (bytes: Uint8Array, length: number) =>
  concat([bytes, new Uint8Array(length)]).slice(0, length);

async function deriveKey(seed: Uint8Array, power: number, task: Task): Promise<Uint8Array> {
  if (power === NOT_HASHED) return fitted(seed, KEY_BYTES);
  // Many rounds go to the hash in one call, which costs far more than a round does.
  const batchRounds = 2 ** Math.min(power, 8);
  const roundBytes = seed.length + COUNTER_BYTES;
  const batch = concat(new Array(batchRounds).fill(fitted(seed, roundBytes)));
  const view = new DataView(batch.buffer);
  const hash = createSha256();
  for (let round = 0; round < 2 ** power; ) {
    for (let at = seed.length; at < batch.length; at += roundBytes) view.setUint32(at, round++, true);
    hash.update(batch);
    if (task.isDue) await task.pause();
  }
  return hash.digest();
}

export type Decrypt = (reader: ByteReader, properties: Uint8Array) => AsyncIterable<Uint8Array>;

/** Makes the decoder for one archive. Its blocks share a key, which is slow to derive. */
export function decrypter(task: Task<ListOptions>): Decrypt {
  const keys = new Map<string, Uint8Array>();
  return async function* (reader, properties) {
    // Each length is one bit of the first byte plus one half of the second.
    const [first = 0, second = 0] = properties;
    const [saltBytes, ivBytes] = [(first >> 7) + (second >> 4), ((first >> 6) & 1) + (second & 15)];
    if (saltBytes + ivBytes > 0 && properties.length !== 2 + saltBytes + ivBytes) throw invalidHeader();
    const power = first & POWER_BITS;
    if (power > MAX_POWER && power !== NOT_HASHED)
      throw reader.error("UNSUPPORTED", `its key takes 2^${power} rounds to derive`);
    const salt = properties.subarray(2, 2 + saltBytes);
    const name = `${power} ${salt.join()}`;
    const key =
      keys.get(name) ??
      (await deriveKey(concat([salt, passwordInUtf16(task.options.password)]), power, task));
    keys.set(name, key);

    let iv: Uint8Array = fitted(properties.subarray(2 + saltBytes), BLOCK_BYTES);
    for (;;) {
      const piece = await reader.readUpTo(PIECE_BYTES);
      const blocks = piece.subarray(0, piece.length - (piece.length % BLOCK_BYTES));
      if (blocks.length === 0) return;
      yield decryptCbc(key, iv, blocks);
      iv = blocks.subarray(-BLOCK_BYTES);
    }
  };
}
