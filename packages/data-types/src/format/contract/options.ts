import type { DecodeTextOptions, TextInput } from "@sundry/core";
import { type OptionNames, readText, textOptionNames, warnOfFileName } from "@sundry/core/internal";
import { type DepthOptions, depthOptionNames } from "../../value/depth.js";

/** Options of every decoder. Its warnings are of what may not be as its writer meant, such as `0644` or a repeated JSON key. */
export interface DecodeOptions extends DecodeTextOptions, DepthOptions {}

export const decodeOptionNames = (): OptionNames<DecodeOptions> => ({
  ...textOptionNames(),
  ...depthOptionNames(),
});

/** The text that a decoder is given. */
export function sourceText(source: TextInput, options: DecodeOptions): string {
  warnOfFileName(source, options);
  return readText(source, options).text;
}

/** The options for a further decoding of a text whose warnings have been given. */
export const withoutWarnings = <Options extends DecodeOptions>(options: Options): Options => ({
  ...options,
  onWarning: undefined,
  onDiagnostic() {},
});
