import { ecb } from "@noble/ciphers/aes.js";
import { hmac } from "@noble/hashes/hmac.js";
import { sha1 } from "@noble/hashes/legacy.js";
import { pbkdf2 } from "@noble/hashes/pbkdf2.js";

export const deriveKeys = (
  password: Uint8Array,
  salt: Uint8Array,
  rounds: number,
  length: number,
): Uint8Array => pbkdf2(sha1, password, salt, { c: rounds, dkLen: length });

/** Gives a function that encrypts whole blocks, each by itself. */
export const blockCipher =
  (key: Uint8Array) =>
  (blocks: Uint8Array): Uint8Array =>
    ecb(key, { disablePadding: true }).encrypt(blocks);

export const authenticator = (
  key: Uint8Array,
): { update(bytes: Uint8Array): unknown; digest(): Uint8Array } => hmac.create(sha1, key);
