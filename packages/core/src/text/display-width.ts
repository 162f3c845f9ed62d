// An entry point of its own, so that Node loads its dependency only for the packages that line text up.
import { eastAsianWidth } from "get-east-asian-width";
import { graphemes } from "./graphemes.js";

/** The columns that one character, as `graphemes` gives it, takes in a terminal. */
export function characterWidth(character: string): number {
  if (/^[\p{Cc}\p{Cf}\p{Mn}\p{Me}]+$/u.test(character)) return 0;
  return /\p{Emoji_Presentation}|\p{Emoji}\ufe0f/u.test(character)
    ? 2
    : eastAsianWidth(character.codePointAt(0)!);
}

/** The columns that one line of text takes in a terminal or a fixed-width font. */
export function displayWidth(text: string): number {
  if (/^[ -~\xa0-\xac\xae-\u02ff]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of graphemes(text)) width += characterWidth(character);
  return width;
}
