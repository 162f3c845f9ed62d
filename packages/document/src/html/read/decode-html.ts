// HTML Standard, 13.2.3.2: "Determining the character encoding".
import { type DecodedText, type DecodeTextOptions, isSundryError, type TextInput } from "@sundry/core";
import { advised, asBytes, findDamage, quote, toText, utf8Evidence, warn } from "@sundry/core/internal";

/** The standard asks for 1,024 bytes. Browsers look further, and pages rely on it. */
const HEAD_BYTES = 8192;

const DECLARATION =
  /<meta\s[^<>]*?charset\s*=\s*["']?\s*([\w:.-]+)|^<\?xml\s[^<>]*?encoding\s*=\s*["']([\w:.-]+)/i;

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES)).replace(/<!--.*?(?:-->|$)/gs, "");
  const found = DECLARATION.exec(head);
  const label = found?.[1] ?? found?.[2];
  // What can be read as ASCII is not UTF-16, whatever it says, and UTF-8 is tried in any case.
  return label && !/^utf|^unicode|^ucs/i.test(label) ? label : undefined;
}

/** Far more than text in another encoding reaches by chance. Valid UTF-8 that is not plain ASCII reaches infinity. */
const CLEAR_EVIDENCE = 20;

/** Decodes HTML by its byte order mark, then the option, then as UTF-8 if it clearly is, then by its own declaration. */
export function decodeHtml(content: Exclude<TextInput, URL>, options?: DecodeTextOptions): DecodedText {
  const bytes = asBytes(content);
  const encoding = bytes && options?.encoding === undefined ? declaredEncoding(bytes) : undefined;
  if (!bytes || !encoding) return toText(content, options);
  // Editors save a page as UTF-8, and leave its old declaration.
  if (utf8Evidence(findDamage(bytes, "utf-8")) >= CLEAR_EVIDENCE) {
    warn(options, {
      reason: "guessed-encoding",
      ...advised(
        `The page declares ${quote(encoding)}, but is UTF-8 and was read as that.`,
        "Pass encoding if that is wrong.",
      ),
      option: "encoding",
    });
    return toText(content, options);
  }
  try {
    return toText(content, { ...options, encoding });
  } catch (error) {
    if (!isSundryError(error, "INVALID_OPTION")) throw error;
    return toText(content, options);
  }
}
