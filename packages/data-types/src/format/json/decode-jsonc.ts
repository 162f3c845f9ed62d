import type { TextInput } from "@sundry/core";
import { pastEscapes } from "@sundry/core/internal";
import { checkOptions } from "../../value/check-options.js";
import { sourceText } from "../contract/options.js";
import { positionOf, syntaxError } from "../contract/syntax-error.js";
import { type DecodeJsonOptions, decodeAndWarn, decodeJsonOptionNames } from "./decode-json.js";

export const STRING_OR_COMMENT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\/[^\r\n]*|\/\*[\s\S]*?(\*\/|$)/g;
const STRING_OR_LAST_COMMA = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|,(?=\s*[\]}])(?<![[{,:]\s*,)/g;

/** Makes spaces of comments and trailing commas, so that all else keeps its position. */
export function asStrictJson(text: string): string {
  const bare = !/\/[/*]/.test(text)
    ? text
    : text.replace(
        pastEscapes(STRING_OR_COMMENT, text),
        (found, closer: string | undefined, offset: number) => {
          if (closer === "") throw syntaxError("JSON", positionOf(text, offset), "a comment never closes");
          return found[0] === '"' ? found : found.replace(/[^\r\n]+/g, (line) => " ".repeat(line.length));
        },
      );
  return /,\s*[\]}]/.test(bare)
    ? bare.replace(pastEscapes(STRING_OR_LAST_COMMA, bare), (found) => (found === "," ? " " : found))
    : bare;
}

/**
 * Decodes JSON that may have comments and trailing commas, as `tsconfig.json` and editor settings do. All else is as
 * in `decodeJson`.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @throws What `decodeJson` throws.
 * @example
 * ```ts
 * decodeJsonc('{ "strict": true, // why\n }'); // => { strict: true }
 * ```
 */
export function decodeJsonc(source: TextInput, options?: DecodeJsonOptions): unknown {
  const settings = checkOptions(options, decodeJsonOptionNames);
  return decodeAndWarn(asStrictJson(sourceText(source, settings)), settings);
}
