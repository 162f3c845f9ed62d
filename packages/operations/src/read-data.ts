import { type Diagnostic, decodeText } from "@sundry/core";
import { decode, decodeJson, decodeJsonc, decodeJsonLines, decodeYamlAll } from "@sundry/data-types";
import { listenerFor } from "./advice.js";
import { optionsOf } from "./document-options.js";
import { readWhole } from "./files.js";
import type { FileFormat, Host, Request } from "./types.js";

/** A text's documents. Only YAML has other than one. Objects may be Maps, which keep their order. */
export async function decodeDocuments(
  text: string,
  format: FileFormat,
  request: Request,
  host: Host,
  onDiagnostic: (diagnostic: Diagnostic) => void,
): Promise<unknown[]> {
  const said = new Set<string>();
  const options = {
    asMaps: true,
    version: request.yamlVersion,
    onDiagnostic(diagnostic: Diagnostic) {
      if (!said.has(diagnostic.message)) onDiagnostic(diagnostic);
      said.add(diagnostic.message);
    },
  };
  if (format === "yaml") return decodeYamlAll(text, options);
  if (format === "jsonl") return [decodeJsonLines(text, options)];
  if (format === "json") return [decodeJson(text, options)];
  if (format === "jsonc") return [decodeJsonc(text, options)];
  if (format !== "csv") return [decode(text, format, options)];
  const { csvToJson } = await import("@sundry/document");
  return [decodeJson(csvToJson(text, optionsOf(request, host)).content, { asMaps: true })];
}

/** The input's text, and its documents. */
export async function readData(request: Request, host: Host, format: FileFormat) {
  const { onDiagnostic } = listenerFor(host);
  const { encoding, invalidBytes } = request;
  const { text } = decodeText(await readWhole(request, host), { encoding, invalidBytes, onDiagnostic });
  return { text, documents: await decodeDocuments(text, format, request, host, onDiagnostic) };
}
