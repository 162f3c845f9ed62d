import { checkOptions } from "../../value/check-options.js";
import { type DepthOptions, depthOptionNames, withMaxDepth } from "../../value/depth.js";
import { expectArgument } from "../../value/expect-argument.js";
import { printDocument } from "./print-document.js";

/**
 * Encodes each item as a document, as `encodeYaml` does, with `---` between them.
 *
 * @throws What `encodeYaml` throws.
 * @example
 * ```ts
 * encodeYamlAll([{ a: 1 }, { b: 2 }]); // => "a: 1\n---\nb: 2\n"
 * ```
 */
export function encodeYamlAll(documents: readonly unknown[], options?: DepthOptions): string {
  expectArgument(Array.isArray(documents), "a list of documents");
  return withMaxDepth(checkOptions(options, depthOptionNames), (maxDepth) =>
    Array.from(documents, (document) => printDocument(document, maxDepth)).join("---\n"),
  );
}
