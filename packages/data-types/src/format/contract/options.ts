import type { DecodeTextOptions, TextInput } from "@sundry/core";
import { invalidOption, optionsObject, readText } from "@sundry/core/internal";
import type { DepthOptions } from "../../value/depth.js";

/** Options of every decoder. */
export interface DecodeOptions extends DecodeTextOptions, DepthOptions {
  /** Hears of what may not be as its writer meant, such as `0644`, a repeated JSON key or a rounded decimal. */
  readonly onWarning?: ((warning: string) => void) | undefined;
}

/** The text that a decoder is given. */
export function sourceText(source: TextInput, options: DecodeOptions | undefined): string {
  const { onWarning } = optionsObject(options);
  if (onWarning !== undefined && typeof onWarning !== "function")
    throw invalidOption("onWarning", onWarning, "a function");
  const { text, encoding, guessed } = readText(source, options);
  if (guessed)
    onWarning?.(`The text is not UTF-8 and was read as ${encoding}. Pass encoding if that is wrong.`);
  return text;
}
