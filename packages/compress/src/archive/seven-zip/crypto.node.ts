import { createDecipheriv, createHash } from "node:crypto";
import type * as portable from "./crypto.portable.js";

export const createSha256: typeof portable.createSha256 = () => createHash("sha256");

export const decryptCbc: typeof portable.decryptCbc = (key, iv, blocks) =>
  createDecipheriv("aes-256-cbc", key, iv).setAutoPadding(false).update(blocks);
