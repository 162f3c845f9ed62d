import { createDecoder } from "./create-decoder.js";

const SAMPLE_BYTES = 4096;
/** An encoding that fits worse than this, or this much worse than the best, is not offered. */
const MIN_FIT = 0.5;
const MAX_LAG = 0.2;

/** A word in one script, with capitals only where words have them, or a word in a script without capitals. */
const WORD =
  /(?<!\p{L})(?:(?=\p{sc=Cyrl}+(?!\p{L})|\p{sc=Grek}+(?!\p{L})|\p{sc=Latn}*[a-zA-Z])(?:\p{Lu}?\p{Ll}+|\p{Lu}{2,})|\p{Lo}{2,})(?![\p{L}\p{No}\p{So}])/gu;

const WESTERN = "éèàçüöäßñáíóãåø";
const CENTRAL = "áéíóěčřšžýůąęłśżćöüőăţş";
const RUSSIAN = "оеаинтсрвл";

/**
 * Encodings of two bytes a character, with the bytes of their everyday characters, and encodings of one byte, with their
 * frequent letters. An earlier one wins a tie.
 */
const CANDIDATES: Readonly<Record<string, RegExp | string>> = {
  "euc-kr": /^[\xa1\xb0-\xc8][\xa1-\xfe]/,
  gbk: /^[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/,
  shift_jis: /^[\x81-\x83\x88-\x98]/,
  "euc-jp": /^[\xa1\xa4\xa5\xb0-\xcf][\xa1-\xfe]/,
  big5: /^[\xa1\xa4-\xc6]/,
  "windows-1251": RUSSIAN,
  "windows-1252": WESTERN,
  "windows-1250": CENTRAL,
  cp850: WESTERN,
  macintosh: WESTERN,
  cp437: WESTERN,
  "iso-8859-2": CENTRAL,
  "windows-1254": "çğıöşü",
  "koi8-r": RUSSIAN,
  ibm866: RUSSIAN,
  "windows-1253": "αοτενιηςρπ",
  "windows-1255": "יוהלארתמב",
  "windows-1256": "اليمونرتبة",
};

const wideOf = (text: string) => text.replace(/[\0-\x7f]+/g, "");

/** The share of the characters beyond ASCII that stand in proper words. It is lower when few are frequent letters. */
function fitOfWords(text: string, frequent: string): number {
  const letters = [...wideOf(text.match(WORD)?.join("") ?? "").toLowerCase()];
  const frequentCount = letters.filter((letter) => frequent.includes(letter)).length;
  return (0.55 * letters.length + 0.44 * Math.min(letters.length, 1.5 * frequentCount)) / wideOf(text).length;
}

/** The share of the characters that are everyday ones. */
function fitOfPairs(bytes: Uint8Array, everyday: RegExp): number {
  const raw = String.fromCharCode(...bytes);
  let [count, everydayCount] = [0, 0];
  for (const { 0: run, index } of raw.matchAll(/(?:[\x81-\xfe].)+/gs)) {
    const pairs = run.match(/../gs)!;
    count += pairs.length;
    // An accented letter of a Latin word pairs up with the letter after it.
    const touchesLetter = /[a-z]/i.test((raw[index - 1] ?? "") + (raw[index + run.length] ?? ""));
    if (touchesLetter && (pairs.length === 1 || pairs.every((pair) => /[a-z]$/i.test(pair)))) continue;
    everydayCount += pairs.filter((pair) => everyday.test(pair)).length;
  }
  return everydayCount / count;
}

/** Chinese that is read as Korean has many rare syllables: a doubled first sound, or an unusual vowel or last sound. */
const shareOfRareHangul = (text: string) =>
  (text.normalize("NFD").match(/[ᄁᄄᄈᄊ쨔ᅤᅫᅰᆩᆪᆬ-ᆮᆰ-ᆶᆹᆽ-ᇂ]/g)?.length ?? 0) / wideOf(text).length;

function fit(bytes: Uint8Array, label: string, everyday: RegExp | string): number {
  try {
    const text = createDecoder(label).decode(bytes, { stream: true });
    if (typeof everyday === "string") return fitOfWords(text, everyday);
    return (
      fitOfPairs(bytes, everyday) - (label === "euc-kr" ? Math.max(0, shareOfRareHangul(text) - 0.2) : 0) || 0
    );
  } catch {
    return 0;
  }
}

/** The encodings that fit bytes which are not UTF-8, the likeliest first. */
export function likelyEncodings(bytes: Uint8Array): string[] {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 40);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const fits = Object.entries(CANDIDATES)
    .map(([label, everyday]) => ({ label, share: fit(sample, label, everyday) }))
    .sort((a, b) => b.share - a.share);
  return fits
    .filter(({ share }) => share > Math.max(MIN_FIT, fits[0]!.share - MAX_LAG))
    .slice(0, 3)
    .map(({ label }) => label);
}
