import { type Diagnostic, decodeText } from "@sundry/core";
import { decode, decodeJson, decodeJsonc, decodeJsonLines, decodeYamlAll } from "@sundry/data-types";
import { listenerFor } from "./advice.js";
import { optionsOf } from "./document-options.js";
import { readWhole } from "./files.js";
import type { FileFormat, Host, Request } from "./types.js";

/** The input's text, and its documents. Only YAML has other than one. Objects may be Maps, which keep their order. */
export async function readData(request: Request, host: Host, format: FileFormat) {
  const said = new Set<string>();
  const listener = listenerFor(host);
  function onDiagnostic(diagnostic: Diagnostic): void {
    if (!said.has(diagnostic.message)) listener.onDiagnostic(diagnostic);
    said.add(diagnostic.message);
  }
  const { text } = decodeText(await readWhole(request, host), { encoding: request.encoding, onDiagnostic });
  const options = { asMaps: true, onDiagnostic, version: request.yamlVersion };

  async function decodeOne(format: Exclude<FileFormat, "yaml">): Promise<unknown> {
    if (format === "jsonl") return decodeJsonLines(text, options);
    if (format === "json") return decodeJson(text, options);
    if (format === "jsonc") return decodeJsonc(text, options);
    if (format !== "csv") return decode(text, format, options);
    const { csvToJson } = await import("@sundry/document");
    return decodeJson(csvToJson(text, optionsOf(request, host)).content, { asMaps: true });
  }
  return { text, documents: format === "yaml" ? decodeYamlAll(text, options) : [await decodeOne(format)] };
}
