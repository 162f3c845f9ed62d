// HTML Standard, 13.2.3.2: "Determining the character encoding".
import { type DecodeTextOptions, isSundryError, type TextInput } from "@sundry/core";
import { asBytes, loadText, optionsObject } from "@sundry/core/internal";
import { readSource, type Source } from "../../conversion/conversion-result.js";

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

/** Decodes HTML by its byte order mark, then the option, then its own declaration. */
export function readHtmlSource(input: TextInput, options: DecodeTextOptions | undefined): Source {
  const content = loadText(input);
  const bytes = asBytes(content);
  const encoding =
    bytes && optionsObject(options).encoding === undefined ? declaredEncoding(bytes) : undefined;
  try {
    if (encoding) return readSource(content, { encoding });
  } catch (error) {
    if (!isSundryError(error, "INVALID_OPTION")) throw error;
  }
  return readSource(content, options);
}
