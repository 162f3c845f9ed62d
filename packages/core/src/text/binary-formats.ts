import { SundryError } from "../error/sundry-error.js";

/** Files that are often taken for text, by their first bytes. U+FFFD is such a byte in a file that was read as UTF-8. */
const SIGNATURES: readonly (readonly [RegExp, name: string])[] = [
  [/^\x1f[\x8b\ufffd]/, "gzip data. Decompress it first"],
  [/^(?:BZh\d1AY&|\xfd7zXZ|\(\xb5\/\xfd)/, "bzip2, xz or Zstandard data. Decompress it first"],
  [/^PK(?:\x03\x04|\x05\x06)/, "a ZIP archive, as an XLSX file is. Unpack it, or export it as text"],
  [/^\xd0\xcf\x11\xe0/, "an XLS or DOC file. Export it as text"],
];

const SIGNATURE_LENGTH = 8;

/** Refuses a file that no encoding can turn into text. */
export function refuseBinaryFormat(input: string | Uint8Array): void {
  const head =
    typeof input === "string" ? input : String.fromCharCode(...input.subarray(0, SIGNATURE_LENGTH));
  for (const [signature, name] of SIGNATURES)
    if (signature.test(head))
      throw new SundryError("INVALID_INPUT", `The input is not text: it is ${name}.`, { reason: "not-text" });
}
