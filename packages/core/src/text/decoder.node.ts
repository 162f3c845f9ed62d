// Node decodes with ICU's tables, some of which differ from those of the Encoding Standard, and so from a browser's.
import type { Decoder } from "./decoder.portable.js";
import { koreanDecoder } from "./korean.node.js";

/** What ICU gives for bytes that it has no character for, such as those of Hong Kong in Big5. */
const UNMAPPED = /[\x80-\x9f\ue000-\uf8ff]/g;
const UKRAINIAN: Readonly<Record<string, string>> = { "╝": "ў", "╬": "Ў" };
/** IBM's code pages swap three control characters, among them the Ctrl-Z that ends a DOS file. */
const CONTROLS: Readonly<Record<string, string>> = { "\x1c": "\x1a", "\x7f": "\x1c", "\x1a": "\x7f" };

function repairFor(encoding: string): ((text: string) => string) | undefined {
  if (/^(?:big5|euc-jp)$/.test(encoding)) return (text) => text.replace(UNMAPPED, "\ufffd");
  if (encoding === "koi8-u") return (text) => text.replace(/[╝╬]/g, (found) => UKRAINIAN[found]!);
  const isSwapped =
    /^(?:ibm866|shift_jis)$/.test(encoding) &&
    new TextDecoder(encoding).decode(Uint8Array.of(0x1a)) !== "\x1a";
  return isSwapped ? (text) => text.replace(/[\x1a\x1c\x7f]/g, (found) => CONTROLS[found]!) : undefined;
}

export function openDecoder(label: string, fatal: boolean): Decoder {
  const native = new TextDecoder(label, { fatal });
  const { encoding } = native;
  if (encoding === "gbk") {
    const whole = new TextDecoder("gb18030", { fatal });
    return { encoding, decode: (bytes, options) => whole.decode(bytes, options) };
  }
  const repair = repairFor(encoding);
  const decode: Decoder["decode"] | undefined =
    encoding === "euc-kr"
      ? koreanDecoder()
      : repair && ((bytes, options) => repair(native.decode(bytes, options)));
  if (!decode) return native;
  return {
    encoding,
    decode(bytes, options) {
      const text = decode(bytes, options);
      // None of these encodings can hold U+FFFD.
      if (fatal && text.includes("\ufffd")) throw new TypeError(`The bytes are not valid ${encoding}.`);
      return text;
    },
  };
}
