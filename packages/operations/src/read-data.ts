import { decodeText, isSundryError, SundryError } from "@sundry/core";
import { decode, decodeJson, decodeJsonc, decodeYamlAll } from "@sundry/data-types";
import { optionsOf } from "./document-options.js";
import { readWhole } from "./files.js";
import type { FileFormat, Host, Request } from "./types.js";

function decodeLines(text: string, onWarning: Host["onWarning"]): unknown[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    try {
      return line.trim() ? [decodeJson(line, { asMaps: true, onWarning })] : [];
    } catch (cause) {
      if (!isSundryError(cause)) throw cause;
      throw new SundryError(cause.code, cause.message.replace(/line 1\b/, `line ${index + 1}`), { cause });
    }
  });
}

/** The input's text, and its documents. Only YAML has other than one. Objects may be Maps, which keep their order. */
export async function readData(request: Request, host: Host, format: FileFormat) {
  const { text, encoding, guessed } = decodeText(await readWhole(request, host), request);
  if (guessed) host.onWarning(`The text was read as ${encoding}. Pass encoding if that is wrong.`);
  const said = new Set<string>();
  function onWarning(warning: string): void {
    if (!said.has(warning)) host.onWarning(warning);
    said.add(warning);
  }
  const options = { asMaps: true, onWarning, version: request.yamlVersion };

  async function decodeOne(format: Exclude<FileFormat, "yaml">): Promise<unknown> {
    if (format === "jsonl") return decodeLines(text, onWarning);
    if (format === "json") return decodeJson(text, options);
    if (format === "jsonc") return decodeJsonc(text, options);
    if (format !== "csv") return decode(text, format, options);
    const { csvToJson } = await import("@sundry/document");
    return decodeJson(csvToJson(text, { ...optionsOf(request), onWarning }).content, { asMaps: true });
  }
  return { text, documents: format === "yaml" ? decodeYamlAll(text, options) : [await decodeOne(format)] };
}
