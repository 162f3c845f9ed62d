/** Node 20 copies the whole text for each segment, so it is given short windows. */
const WINDOW = 256;

let segmenter: Intl.Segmenter | undefined;

/** The characters of a text as a reader counts them: an emoji, or a letter with its accents, is one. */
export function* graphemes(text: string): Generator<string> {
  segmenter ??= new Intl.Segmenter();
  for (let at = 0, size = WINDOW; at < text.length; ) {
    const isLast = at + size >= text.length;
    const found = Array.from(segmenter.segment(text.slice(at, at + size)), ({ segment }) => segment);
    // The window may end inside a character, or inside a surrogate pair that belongs to the one before.
    const whole = isLast ? found : found.slice(0, -2);
    size = whole.length === 0 ? 2 * size : WINDOW;
    for (const character of whole) {
      at += character.length;
      yield character;
    }
  }
}
