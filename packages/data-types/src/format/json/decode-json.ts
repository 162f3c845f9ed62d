import type { TextInput } from "@sundry/core";
import type { OptionNames } from "@sundry/core/internal";
import { checkOptions } from "../../value/check-options.js";
import { type DepthOptions, withMaxDepth } from "../../value/depth.js";
import { type DecodeOptions, decodeOptionNames, sourceText } from "../contract/options.js";
import { isOrdinary } from "./is-ordinary.js";
import { warnOfLosses } from "./loss-warnings.js";
import { type JsonSettings, parseJson } from "./parse-json.js";

export interface DecodeJsonOptions extends DecodeOptions {
  /** Gives objects as Maps, which keep a key such as `2024` in its place. It is slower. Default: false. */
  readonly asMaps?: boolean | undefined;
}

export const decodeJsonOptionNames = (): OptionNames<DecodeJsonOptions> => ({
  ...decodeOptionNames(),
  asMaps: "",
});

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
  const settings = checkOptions(options, decodeJsonOptionNames);
  return decodeAndWarn(sourceText(source, settings), settings);
}

export function decodeAndWarn(text: string, options: DecodeJsonOptions): unknown {
  const value = decodeJsonText(text, options);
  warnOfLosses(text, options);
  return value;
}

/** Decodes a string that has no byte order mark. It looks for no warnings, which keeps a bundle smaller. */
export function decodeJsonText(text: string, settings: DepthOptions & JsonSettings = {}): unknown {
  return withMaxDepth(settings, (maxDepth) => {
    const value = settings.asMaps ? undefined : parseNatively(text);
    return isOrdinary(value, maxDepth) ? value : parseJson(text, maxDepth, settings);
  });
}
