import { cbc } from "@noble/ciphers/aes.js";
import { sha256 } from "@noble/hashes/sha2.js";

export const createSha256 = (): { update(bytes: Uint8Array): unknown; digest(): Uint8Array } =>
  sha256.create();

/** Decrypts whole blocks of AES-256 in the mode CBC. */
export const decryptCbc = (key: Uint8Array, iv: Uint8Array, blocks: Uint8Array): Uint8Array =>
  cbc(key, iv, { disablePadding: true }).decrypt(blocks);
