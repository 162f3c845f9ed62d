import { type Diagnostic, decodeText, type Reason } from "@sundry/core";
import { decodeFrontMatter } from "@sundry/data-types";
import { isMarkdownPath, isSame, scalarTextAt, splitAtFences } from "@sundry/data-types/internal";
import { listenerFor } from "./advice.js";
import { formatOf } from "./data-formats.js";
import { readWhole } from "./files.js";
import type { Place } from "./find-place.js";
import { decodeDocuments } from "./read-data.js";
import { typedValue } from "./typed-value.js";
import type { FileFormat, Host, Request } from "./types.js";

/** A file that `get`, `set` and `delete` work on. */
export interface ValuesFile {
  /** Whether the values are the front matter of a page. */
  readonly isPage: boolean;
  readonly format: FileFormat;
  /** The text of the values, which for a page is its front matter. */
  readonly text: string;
  readonly documents: unknown[];
  /** What reading it has to warn of. Nothing has been said yet. */
  readonly diagnostics: readonly Diagnostic[];
}

export async function readValues(request: Request, host: Host): Promise<ValuesFile> {
  const { input = "", from, encoding, invalidBytes, yamlVersion: version } = request;
  const diagnostics: Diagnostic[] = [];
  const onDiagnostic = (diagnostic: Diagnostic) => diagnostics.push(diagnostic);
  const format = !from && isMarkdownPath(input) ? undefined : formatOf("from", request, host);
  const { text } = decodeText(await readWhole(request, host), { encoding, invalidBytes, onDiagnostic });
  if (format) {
    const documents = await decodeDocuments(text, format, request, host, onDiagnostic);
    return { isPage: false, format, text, documents, diagnostics };
  }
  const page = decodeFrontMatter(text, { version, onDiagnostic });
  const block = page.format ? splitAtFences(text)!.block : "";
  return { isPage: true, format: page.format ?? "yaml", text: block, documents: [page.data], diagnostics };
}

/** These say how a number was decoded, which does not matter while it stays as it is written. */
const ABOUT_NUMBERS: readonly Reason[] = ["leading-zero", "rounded-number", "two-spellings"];

export function warnOfReading({ diagnostics }: ValuesFile, host: Host, decodesNumbers: boolean): void {
  const { onDiagnostic } = listenerFor(host);
  for (const diagnostic of diagnostics)
    if (decodesNumbers || !ABOUT_NUMBERS.includes(diagnostic.reason)) onDiagnostic(diagnostic);
}

/** The text of the scalar at a place, with its quotes. */
export function writtenAt({ format, text, documents }: ValuesFile, { keys }: Place): string | undefined {
  return format === "csv" || format === "jsonl" ? undefined : scalarTextAt(text, format, documents, keys);
}

/** What a scalar is printed as. A list, an object and a tagged value give `undefined`. */
export function scalarText(file: ValuesFile, place: Place): string | undefined {
  const { value } = place;
  if (Object(value) === value && !(value instanceof Date)) return undefined;
  const written = typeof value === "string" ? undefined : writtenAt(file, place);
  // A tag, or the rules of YAML 1.1, may give the text another meaning than it has by itself.
  if (written && (file.format !== "yaml" || isSame(typedValue(written, "yaml"), value))) return written;
  return value instanceof Date ? value.toISOString() : String(value);
}
