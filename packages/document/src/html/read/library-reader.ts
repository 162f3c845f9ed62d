import { Tokenizer } from "htmlparser2";
import type { TokenListener } from "./token-listener.js";

/** In place of the library's search for a character, which goes through the text one by one. The text is one piece. */
function fastForwardTo(this: { buffer: string; index: number }, code: number): boolean {
  const found = this.buffer.indexOf(String.fromCharCode(code), this.index + 1);
  this.index = found < 0 ? this.buffer.length - 1 : found;
  return found >= 0;
}

/**
 * Returns a function that reads with htmlparser2 from a position to the next end tag or comment, after which the HTML is
 * in no special state. That function returns where it has stopped. With `readsAll` it goes on to the end.
 */
export function libraryReader(
  html: string,
  listener: TokenListener,
  readsAll = false,
): (from: number) => number {
  let [offset, stop] = [0, 0];
  let [attribute, valueStart, valueEnd] = ["", 0, 0];
  const nameAt = (start: number, end: number) => html.slice(offset + start, offset + end).toLowerCase();
  const ignore = () => {};
  function stopAt(position: number): void {
    if (readsAll || position <= 0 || position >= html.length) return;
    stop = position;
    tokenizer.pause();
  }
  const afterComment = (_: number, end: number) => stopAt(offset + end + 1);
  // Without `decodeEntities` the tokenizer skips through text, and little of it has a reference to decode.
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      ontext(start, end) {
        // The tokenizer reports text from -1 when the page ends within an end tag.
        if (start >= 0) listener.text(offset + start, offset + end);
      },
      onopentagname: (start, end) => listener.startTag(nameAt(start, end)),
      onattribname(start, end) {
        [attribute, valueStart, valueEnd] = [nameAt(start, end), 0, 0];
      },
      onattribdata(start, end) {
        [valueStart, valueEnd] = [offset + start, offset + end];
      },
      onattribend: () => listener.attribute(attribute, valueStart, valueEnd),
      onopentagend: () => listener.finishTag(false),
      onselfclosingtag: () => listener.finishTag(true),
      onclosetag(start, end) {
        listener.endTag(nameAt(start, end));
        stopAt(html.indexOf(">", offset + end) + 1);
      },
      oncomment: afterComment,
      ondeclaration: afterComment,
      isInForeignContext: () => listener.isInForeignContent(),
      onattribentity: ignore,
      ontextentity: ignore,
      oncdata: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  Object.assign(tokenizer, { fastForwardTo });
  return (from) => {
    [offset, stop] = [from, html.length];
    tokenizer.reset();
    tokenizer.write(html.slice(from));
    // It does nothing after a pause.
    tokenizer.end();
    return stop;
  };
}
