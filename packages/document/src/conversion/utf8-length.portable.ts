/** The size of text in UTF-8, where half of a surrogate pair takes three bytes. It needs no `TextEncoder`, which jsdom lacks. */
export function utf8Length(text: string): number {
  let length = text.length;
  for (const [wide] of text.matchAll(/[^\0-\x7f]{1,4096}/gu))
    for (const character of wide) length += character.length === 1 && character < "\u0800" ? 1 : 2;
  return length;
}
