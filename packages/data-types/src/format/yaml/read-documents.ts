import type { TextInput } from "@sundry/core";
import { optionsObject, readText, resolveLimit } from "@sundry/core/internal";
import { withMaxDepth } from "../../value/depth.js";
import type { DecodeOptions } from "../contract/options.js";
import { positionOf, syntaxError } from "../contract/syntax-error.js";
import { DocumentReader } from "./document-reader.js";
import { parseDocuments } from "./parse-documents.js";

export interface DecodeYamlOptions extends DecodeOptions {
  /** The most values that aliases may add, with 64 characters of text counting as one. Default: 1,000,000. */
  readonly maxAliasNodes?: number | undefined;
}

export function readDocuments(
  source: TextInput,
  options: DecodeYamlOptions | undefined,
  isSingle: boolean,
): unknown[] {
  const maxAliasNodes = resolveLimit("maxAliasNodes", optionsObject(options).maxAliasNodes, 1_000_000);
  // A lone CR is a line end in YAML, but not in the library.
  const text = readText(source, options).text.replace(/\r\n?/g, "\n");
  return withMaxDepth(options, (maxDepth) => {
    const reader = new DocumentReader(text, maxDepth, maxAliasNodes);
    return Array.from(parseDocuments(text, maxDepth), ({ contents, range }, index) => {
      if (isSingle && index > 0)
        throw syntaxError("YAML", positionOf(text, range[0]), "a second document starts. Use decodeYamlAll");
      return reader.read(contents);
    });
  });
}
