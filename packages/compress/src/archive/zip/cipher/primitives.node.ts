import { createCipheriv, createHmac, pbkdf2Sync } from "node:crypto";
import type * as portable from "./primitives.portable.js";

export const deriveKeys: typeof portable.deriveKeys = (password, salt, rounds, length) =>
  pbkdf2Sync(password, salt, rounds, length, "sha1");

export const blockCipher: typeof portable.blockCipher = (key) => {
  const cipher = createCipheriv(`aes-${8 * key.length}-ecb`, key, null).setAutoPadding(false);
  return (blocks) => cipher.update(blocks);
};

export const authenticator: typeof portable.authenticator = (key) => createHmac("sha1", key);
