import type { TextInput } from "@sundry/core";
import { type DecodeYamlOptions, readDocuments } from "./read-documents.js";

/**
 * Decodes every document of a YAML stream, as `decodeYaml` does one.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @throws What `decodeYaml` throws.
 * @example
 * ```ts
 * decodeYamlAll("a: 1\n---\nb: 2"); // => [{ a: 1 }, { b: 2 }]
 * ```
 */
export function decodeYamlAll(source: TextInput, options?: DecodeYamlOptions): unknown[] {
  return readDocuments(source, options, false);
}
