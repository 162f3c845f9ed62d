import { type DecodeTextOptions, SundryError, type TextInput } from "@sundry/core";
import { loadText, toText, warnOfFileName } from "@sundry/core/internal";
import { utf8Length } from "#utf8-length";
import { Warnings } from "./warnings.js";

/** The name of a format that a conversion reads or writes. */
export type DocumentFormat = "markdown" | "html" | "text" | "csv" | "json" | "yaml";

/** What every conversion returns. */
export interface ConversionResult {
  /** The converted document. */
  readonly content: string;
  readonly sourceFormat: DocumentFormat;
  readonly targetFormat: DocumentFormat;
  /** The size of the input in bytes. A string counts as UTF-8. */
  readonly sourceSize: number;
  /** The size of `content` in UTF-8 bytes. */
  readonly targetSize: number;
  /** One sentence for each kind of guess or repair. Empty for a clean input. */
  readonly warnings: readonly string[];
}

/** A decoded input. */
export interface Source {
  /** The text, without its byte order mark. */
  readonly text: string;
  /** The size of the input in bytes. A string counts as UTF-8. */
  readonly size: number;
  /** Starts with the guess at the encoding, if there was one. The conversion adds its own. */
  readonly warnings: Warnings;
}

/** Reads and decodes the input of a conversion. `options` are checked. */
export function readSource(
  input: TextInput,
  format: DocumentFormat,
  options: DecodeTextOptions,
  decode = toText,
): Source {
  warnOfFileName(input, options, format !== "csv" && format !== "json");
  const content = loadText(input);
  const warnings = new Warnings(options);
  const { encoding, invalidBytes } = options;
  const { text } = decode(content, { encoding, invalidBytes, onDiagnostic: warnings.add });
  return { text, size: typeof content === "string" ? utf8Length(content) : content.byteLength, warnings };
}

/** Builds the frozen result of a conversion, with the size and warnings of its `source`. */
export function conversionResult(
  source: Pick<Source, "size" | "warnings">,
  sourceFormat: DocumentFormat,
  targetFormat: DocumentFormat,
  content: string,
): ConversionResult {
  return Object.freeze({
    content,
    sourceFormat,
    targetFormat,
    sourceSize: source.size,
    targetSize: utf8Length(content),
    warnings: Object.freeze([...source.warnings.messages]),
  });
}

/** Builds the result of `render`, whose output can be far longer than its input, and too long for a string. */
export function convert(
  source: Pick<Source, "size" | "warnings">,
  sourceFormat: DocumentFormat,
  targetFormat: DocumentFormat,
  render: () => string,
): ConversionResult {
  try {
    return conversionResult(source, sourceFormat, targetFormat, render());
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new SundryError("LIMIT_EXCEEDED", "The output is more than one string can hold. Split the input.", {
      reason: "too-large",
      cause,
    });
  }
}
