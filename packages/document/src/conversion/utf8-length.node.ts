import { Buffer } from "node:buffer";

/** The size of `text` in UTF-8 bytes. A lone surrogate counts as the replacement character. */
export function utf8Length(text: string): number {
  return Buffer.byteLength(text);
}
