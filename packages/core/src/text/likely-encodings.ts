import { createDecoder } from "./create-decoder.js";

const SAMPLE_BYTES = 4096;

/** A word in one script, with capitals only where words have them. */
const WORD =
  /(?<!\p{L})(?=\p{sc=Cyrl}+(?!\p{L})|\p{sc=Grek}+(?!\p{L})|\p{sc=Latn}*[a-zA-Z])(?:\p{Lu}?\p{Ll}+|\p{Lu}{2,})(?![\p{L}\p{No}\p{So}])/gu;

/** Encodings, each with the bytes of its everyday characters, or with none if words tell it. An earlier one wins a tie. */
const CANDIDATES: readonly (readonly [label: string, everyday?: RegExp])[] = [
  ["euc-kr", /^[\xa1\xb0-\xc8][\xa1-\xfe]/],
  ["gbk", /^[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/],
  ["shift_jis", /^[\x81-\x83\x88-\x98]/],
  ["euc-jp", /^[\xa1\xa4\xa5\xb0-\xcf][\xa1-\xfe]/],
  ["big5", /^[\xa1\xa4-\xc6]/],
  ["windows-1251"],
  ["windows-1250"],
  ["iso-8859-2"],
  ["koi8-r"],
  ["windows-1253"],
  ["windows-1254"],
];

const countWide = (text: string) => text.replace(/[\0-\x7f]+/g, "").length;

/** The share of the bytes beyond ASCII that are everyday text in an encoding. */
function fit(bytes: Uint8Array, label: string, everyday: RegExp | undefined): number {
  try {
    const text = createDecoder(label).decode(bytes, { stream: true });
    if (!everyday) return countWide(text.match(WORD)?.join("") ?? "") / countWide(text);
    const pairs = String.fromCharCode(...bytes).match(/[\x81-\xfe]./gs)!;
    // A few Chinese characters lie where Korean's do by chance.
    return (
      (pairs.filter((pair) => everyday.test(pair)).length -
        (label === "euc-kr" && pairs.length < 6 ? 0.1 : 0)) /
      pairs.length
    );
  } catch {
    return 0;
  }
}

/** The encodings that fit bytes which are not UTF-8 and not Western, the likeliest first. `undefined` for damaged UTF-8. */
export function likelyEncodings(bytes: Uint8Array): string[] | undefined {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 40);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const asUtf8 = createDecoder("utf-8", "encoding", false).decode(sample);
  if (asUtf8.split("\ufffd").length * 4 < countWide(asUtf8)) return undefined;
  const fits = CANDIDATES.map(([label, everyday]) => ({ label, share: fit(sample, label, everyday) })).sort(
    (a, b) => b.share - a.share,
  );
  return fits
    .filter(({ share }) => share > Math.max(0.5, fits[0]!.share - 0.2))
    .slice(0, 3)
    .map(({ label }) => label);
}
