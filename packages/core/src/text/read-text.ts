import { files } from "#file";
import type { TextInput } from "../input/types.js";
import { isUrl } from "../value/kinds.js";
import { type DecodedText, type DecodeTextOptions, toText } from "./decode-text.js";

/** Gives the content of a `TextInput`: the file's bytes for a URL, and anything else as it is. */
export function loadText(input: TextInput): string | Uint8Array | ArrayBuffer {
  return isUrl(input) ? files.readSync(input) : input;
}

/** Reads and decodes any `TextInput`. */
export function readText(input: TextInput, options?: DecodeTextOptions): DecodedText {
  return toText(loadText(input), options);
}
