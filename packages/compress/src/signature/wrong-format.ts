import { SundryError } from "@sundry/core";
import { headText, sniff } from "./sniff.js";

const NAMES = {
  zip: "a ZIP archive",
  "7z": "a 7z archive",
  tar: "a TAR archive",
  gz: "gzip data",
  bz2: "bzip2 data",
  xz: "xz data",
  lzma: "LZMA data",
  zst: "Zstandard data",
  br: "Brotli data",
};

/** Sound compressed data and archives that no call here can read. */
const UNSUPPORTED: readonly (readonly [RegExp, string])[] = [
  [/^\x1f\x9d/, "compressed as .Z (Unix compress)"],
  [/^(\x04"M|\x02!L)\x18/, "compressed as lz4"],
  [/^LZIP[\0\x01]/, "compressed as lzip"],
  [/^Rar!\x1a/, "a RAR archive"],
  [/^!<arch>\n/, "a .deb or ar archive"],
  [/^(07070[127]|\xc7q|q\xc7)/, "a cpio archive"],
];

const OTHERS: readonly (readonly [RegExp, string])[] = [
  [/^%PDF/, "a PDF"],
  [/<(!doctype )?html|<(head|body)/i, "an HTML page"],
  [/^[^\0-\x08]+$/, "text"],
];

export const isUnsupportedFormat = (head: Uint8Array) => wrongFormat("", head).code === "UNSUPPORTED";

/** Names the format that a file seems to have, if it is a known one. */
export function describeFormat(head: Uint8Array): string | undefined {
  const signature = sniff(head);
  const text = headText(head);
  return signature ? NAMES[signature] : OTHERS.find(([pattern]) => pattern.test(text))?.[1];
}

/** The error for input that is not `expected` (such as `a ZIP archive`), which says what it looks like. */
export function wrongFormat(expected: string, head: Uint8Array, what = "The input"): SundryError {
  if (head.length === 0)
    return new SundryError("TRUNCATED", `${what} is empty, not ${expected}.`, { reason: "empty-input" });
  const [, unsupported] = UNSUPPORTED.find(([pattern]) => !sniff(head) && pattern.test(headText(head))) ?? [];
  if (unsupported)
    return new SundryError("UNSUPPORTED", `${what} is ${unsupported}. Open it with another tool.`, {
      reason: "unsupported-feature",
    });
  const found = describeFormat(head);
  const likeness = found ? `it looks like ${found}` : "it is damaged or in an unknown format";
  return new SundryError("INVALID_INPUT", `${what} is not ${expected}: ${likeness}.`, {
    reason: "wrong-format",
    offset: 0,
  });
}
