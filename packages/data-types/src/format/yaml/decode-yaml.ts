import type { TextInput } from "@sundry/core";
import { type DecodeYamlOptions, readDocuments } from "./read-documents.js";

/**
 * Decodes one YAML 1.2 document, with `<<` merges. Empty text is `null`, and a last `---` is passed over. An integer beyond 2^53 becomes a
 * `bigint`, and a value under an unknown tag a `YamlTagged`.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @throws `INVALID_INPUT`, with `line` and `column`, also for a repeated key or a second document;
 * `UNSUPPORTED` for a collection as a key; `LIMIT_EXCEEDED` past `maxDepth` or `maxAliasNodes`.
 * @example
 * ```ts
 * decodeYaml("on: push\ncountry: NO"); // => { on: "push", country: "NO" }
 * ```
 */
export function decodeYaml(source: TextInput, options?: DecodeYamlOptions): unknown {
  return readDocuments(source, options, true)[0] ?? null;
}
