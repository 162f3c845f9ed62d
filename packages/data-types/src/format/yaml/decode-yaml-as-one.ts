import type { TextInput } from "@sundry/core";
import { warn } from "@sundry/core/internal";
import { type DecodeYamlOptions, readDocuments } from "./read-documents.js";

/** Decodes YAML for a format that holds one value. Several documents become a list, with a warning. */
export function decodeYamlAsOne(source: TextInput, options: DecodeYamlOptions): unknown {
  const documents = readDocuments(source, options, false);
  if (documents.length <= 1) return documents[0] ?? null;
  warn(options, {
    reason: "several-documents",
    message: `The YAML has ${documents.length} documents, which were made into one list.`,
  });
  return documents;
}
