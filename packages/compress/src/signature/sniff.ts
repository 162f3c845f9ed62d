import { BLOCK_SIZE, hasValidChecksum } from "./tar-block.js";

/** What the first bytes of a file say that it is. Brotli has no signature, and is what the caller says. */
export type Signature = "zip" | "7z" | "tar" | "gz" | "bz2" | "xz" | "lzma" | "zst" | "br";

/** How many bytes `sniff` needs to recognise everything. */
export const SNIFF_BYTES = BLOCK_SIZE;

const TAR_MAGIC_OFFSET = 257;

/** The first bytes as one character each, for matching. */
export function headText(head: Uint8Array): string {
  return String.fromCharCode(...head.subarray(0, SNIFF_BYTES));
}

export function sniff(
  head: Uint8Array,
  { compression }: { readonly compression?: string | undefined } = {},
): Signature | undefined {
  if (compression === "br") return compression;
  const text = headText(head);
  // A TAR starts with a file name, which can spell any signature, so its checksum goes first.
  if (head.length >= BLOCK_SIZE && hasValidChecksum(head)) return "tar";
  if (/^PK(\x03\x04|\x05\x06|\x07\x08|00PK)/.test(text)) return "zip";
  if (/^7z\xbc\xaf/.test(text)) return "7z";
  if (/^\x1f(\x8b|$)/.test(text)) return "gz";
  if (/^BZh([1-9]|$)/.test(text)) return "bz2";
  if (/^\xfd7zXZ/.test(text)) return "xz";
  // Zstandard may start with a frame that is to be skipped.
  if (/^(\(\xb5\/\xfd|[P-_]\*M\x18)/.test(text)) return "zst";
  if (text.startsWith("ustar", TAR_MAGIC_OFFSET)) return "tar";
  // Legacy .lzma has no signature: a settings byte, a round dictionary size, then a size or all ones.
  return /^[\0-\xe0]\0(?!\0\0\0)[\s\S]{3}(\xff{8}|[\s\S]{5}\0{3})\0/.test(text) ? "lzma" : undefined;
}
