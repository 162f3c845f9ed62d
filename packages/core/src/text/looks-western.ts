/** Control characters, and the five bytes that Windows-1252 leaves undefined. */
const NOT_TEXT = /[\0-\x08\x0e-\x19\x1c-\x1f\x7f-\x9f]/;

/** What other encodings turn into when they are read as Windows-1252. */
const FOREIGN = [
  // UTF-8 with a damaged byte somewhere else: `Ã©`, `â€™`.
  /[ÂÃÅÐÑ][\xa0-\xbf\u0152-\u2122]|[â-ï][\xa0-\xbf\u0152-\u2122]{2}(?<!\xa0[»€–—])/g,
  // Cyrillic, Greek, Arabic and Chinese: long runs, and whole words, with no ASCII letter.
  /(?:[^\0-\xa0€–—…•«»“”‘’„]){4,}|(?<![a-zA-ZÀ-ÿ])(?!þ|Þ|çà)[À-ÿ]{2,}(?![a-zA-ZÀ-ÿ])/g,
  // Central European, DOS and Mac code pages: signs and capitals in the middle of a word.
  /(?<=\p{L})[¡-©«¬¯±-³¶¸¹¼-¿÷‚„†‡ˆ‰‹›˜ƒ](?=\p{L})|(?<=[a-z])(?:[À-ÖØ-ÞŠŒŽŸ]|[“”•](?=[a-z]))|(?<=[A-Z])[ŠŒŽŸ](?=[a-z])|[£¥¦¬¯¹³¼¾‚ƒˆ˜](?=[a-zà-ÿ]{2})/gu,
];

/**
 * Gives a function that takes text decoded as Windows-1252, piece by piece, and tells whether all of it so far
 * reads like a Western European language.
 */
export function westernJudge(): (text: string) => boolean {
  let [foreign, accented] = [0, 0];
  return (text) => {
    const countOf = (pattern: RegExp) => text.length - text.replace(pattern, "").length;
    for (const pattern of FOREIGN) foreign += countOf(pattern);
    accented += countOf(/[^\0-\x7f]+/g);
    return !NOT_TEXT.test(text) && foreign * 10 <= accented;
  };
}
