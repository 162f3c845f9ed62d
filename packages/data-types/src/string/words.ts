import { expectString } from "../value/expect-argument.js";

/**
 * The words of a name in any script and case style. A word is either capitals that stop before the next word's
 * (`HTTP` in `HTTPCode`, `EC2`, `K8S`, `IDs`), or at most one capital and then other letters and digits.
 */
export function words(text: string): string[] {
  return (
    text.match(
      /[\p{Lu}\p{M}]+s?(?![\p{Ll}\p{M}])[\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}]*(?:(?<=\p{N})\p{Lu}(?![\p{L}\p{N}]))?|[\p{Lu}\p{Lt}]?[\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}]+/gu,
    ) ?? []
  );
}

/** The same for a name that is being made, in which `owner's` is one word. */
export function nameWords(text: string): string[] {
  expectString(text);
  return words(/['’]/.test(text) ? text.replace(/(?<=[\p{L}\d])['’]/gu, "") : text);
}

/** The words in lower case, joined. On so few, this is quicker than `join`. */
export const joinWords = (text: string, separator: string) =>
  nameWords(text).reduce((name, word) => (name && name + separator) + word.toLowerCase(), "");

export function capitalize(word: string): string {
  const first = word.codePointAt(0)! > 0xffff ? 2 : 1;
  return word.slice(0, first).toUpperCase() + word.slice(first).toLowerCase();
}

/** The words of a text, with the ending after an apostrophe left on its word. */
export function proseWords(text: string): string[] {
  expectString(text);
  const found: string[] = [];
  for (const [index, part] of text.split(/(?<=\p{L})(['’](?:\p{Ll}+|\p{Lu}{1,2}(?!\p{L})))/u).entries()) {
    if (index % 2 === 1) found[found.length - 1] += part;
    else for (const word of words(part)) found.push(word);
  }
  return found;
}
