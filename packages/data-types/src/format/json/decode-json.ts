import type { TextInput } from "@sundry/core";
import { withMaxDepth } from "../../value/depth.js";
import { type DecodeOptions, sourceText } from "../contract/options.js";
import { isOrdinary } from "./is-ordinary.js";
import { lossWarnings } from "./loss-warnings.js";
import { parseJson } from "./parse-json.js";

export interface DecodeJsonOptions extends DecodeOptions {
  /** Gives objects as Maps, which keep a key such as `2024` in its place. It is slower. Default: false. */
  readonly asMaps?: boolean | undefined;
}

function parseNatively(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * Decodes JSON. An integer beyond 2^53 becomes a `bigint`. Of two equal keys the later wins, as in `JSON.parse`.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @throws `INVALID_INPUT`, with `line` and `column`; `LIMIT_EXCEEDED` past `maxDepth`.
 * @example
 * ```ts
 * decodeJson('{"id": 12345678901234567890}'); // => { id: 12345678901234567890n }
 * ```
 */
export function decodeJson(source: TextInput, options?: DecodeJsonOptions): unknown {
  const text = sourceText(source, options);
  const value = decodeJsonText(text, options);
  if (options?.onWarning) for (const warning of lossWarnings(text)) options.onWarning(warning);
  return value;
}

/** The same for a string with no byte order mark, and with no warnings, which keeps a bundle smaller. */
export function decodeJsonText(text: string, options?: DecodeJsonOptions): unknown {
  return withMaxDepth(options, (maxDepth) => {
    const asMaps = Boolean(options?.asMaps);
    const value = asMaps ? undefined : parseNatively(text);
    return isOrdinary(value, maxDepth) ? value : parseJson(text, maxDepth, asMaps);
  });
}
