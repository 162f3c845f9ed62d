import type { TextInput } from "@sundry/core";
import { invalidOption, type OptionNames, resolveLimit } from "@sundry/core/internal";
import { checkOptions } from "../../value/check-options.js";
import { withMaxDepth } from "../../value/depth.js";
import { type DecodeOptions, decodeOptionNames, sourceText } from "../contract/options.js";
import { positionOf, syntaxError } from "../contract/syntax-error.js";
import { DocumentReader, type ReaderSettings } from "./document-reader.js";
import { isEmptyDocument, parseDocuments } from "./parse-documents.js";
import { readQuickly } from "./quick-reader.js";

export interface DecodeYamlOptions extends DecodeOptions {
  /** The most values that aliases may add, with 64 characters of text counting as one. Default: 1,000,000. */
  readonly maxAliasNodes?: number | undefined;
  /** `"1.1"` reads values as PyYAML does: `no` is false, `0644` is 420 and `2024-01-01` a `Date`. Default: `"1.2"`. */
  readonly version?: "1.1" | "1.2" | undefined;
}

export const decodeYamlOptionNames = (): OptionNames<DecodeYamlOptions> => ({
  ...decodeOptionNames(),
  maxAliasNodes: "maxAliasCount",
  version: "schema",
});

/** Reads all of YAML, and words every error. With `isSingle`, only empty documents may follow the first. */
export function readFully(text: string, settings: ReaderSettings, isSingle: boolean): unknown[] {
  const reader = new DocumentReader(text, settings);
  let second: number | undefined;
  return Array.from(parseDocuments(text, settings.maxDepth), (document, index) => {
    if (index === 1) second = document.range[0];
    if (isSingle && second !== undefined && !isEmptyDocument(document))
      throw syntaxError("YAML", positionOf(text, second), "a second document starts", {
        reason: "several-documents",
        advice: "Use decodeYamlAll.",
      });
    return reader.read(document);
  });
}

export function readDocuments(
  source: TextInput,
  options: DecodeYamlOptions | undefined,
  isSingle: boolean,
): unknown[] {
  const checked = checkOptions(options, decodeYamlOptionNames);
  const { version, onWarning, onDiagnostic } = checked;
  const maxAliasNodes = resolveLimit("maxAliasNodes", options?.maxAliasNodes, 1_000_000);
  if (version !== undefined && version !== "1.1" && version !== "1.2")
    throw invalidOption("version", version, '"1.1" or "1.2"');
  // A lone CR is a line end in YAML, but not in the library.
  const text = sourceText(source, checked).replace(/\r\n?/g, "\n");
  return withMaxDepth(options, (maxDepth) => {
    const settings = { maxDepth, maxAliasNodes, version, onWarning, onDiagnostic };
    return readQuickly(text, settings, isSingle) ?? readFully(text, settings, isSingle);
  });
}
