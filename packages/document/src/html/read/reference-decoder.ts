import { type DecodingMode, EntityDecoder, htmlDecodeTree } from "entities/decode";

/** Gives a function that decodes character references, on the decoder that htmlparser2 brings into a bundle anyway. */
export function referenceDecoder(): (text: string, mode: DecodingMode) => string {
  let decoded = "";
  const decoder = new EntityDecoder(htmlDecodeTree, (code) => {
    decoded += String.fromCodePoint(code);
  });
  return (text, mode) => {
    let copied = 0;
    decoded = "";
    for (let at = text.indexOf("&"); at >= 0; at = text.indexOf("&", at + 1)) {
      decoded += text.slice(copied, at);
      decoder.startEntity(mode);
      const length = decoder.write(text, at + 1);
      copied = at + (length < 0 ? decoder.end() : length);
    }
    return decoded + text.slice(copied);
  };
}
