import { type Diagnostic, SundryError } from "@sundry/core";
import { isRecord } from "@sundry/core/internal";
import { YamlTagged } from "@sundry/data-types";
import { describePath, isSame, type KeyPath } from "@sundry/data-types/internal";
import { listenerFor } from "./advice.js";
import { readValues, type ValuesFile, warnOfReading } from "./read-values.js";
import type { Host, Outcome, Request } from "./types.js";

/** Refuses a format that has no editor. */
export async function readForEditing(request: Request, host: Host): Promise<ValuesFile> {
  if (request.input === undefined)
    throw new SundryError("INVALID_OPTION", "Name the file to change.", { reason: "option-required" });
  const file = await readValues(request, host);
  if (file.format === "csv" || file.format === "jsonl")
    throw new SundryError(
      "UNSUPPORTED",
      "Only JSON, YAML, TOML, HCL and front matter can be changed in place.",
      {
        reason: "unsupported-feature",
      },
    );
  warnOfReading(file, host, false);
  return file;
}

/** A place as the user would type it. The index of the document is left out where there is only one. */
export const pathOf = ({ documents }: ValuesFile, keys: KeyPath) =>
  describePath(documents.length > 1 ? keys : keys.slice(1));

/** The deepest places where two values differ. */
function* differences(a: unknown, b: unknown, keys: KeyPath = []): Generator<KeyPath> {
  if (isSame(a, b)) return;
  if (Array.isArray(a) && Array.isArray(b) && a.length === b.length)
    for (const [index, item] of a.entries()) yield* differences(item, b[index], [...keys, index]);
  else if (isRecord(a) && isRecord(b) && !(a instanceof Date || a instanceof YamlTagged))
    for (const key of Object.keys({ ...a, ...b })) yield* differences(a[key], b[key], [...keys, key]);
  else yield keys;
}

const MOST_NAMED = 10;

function warnOfAliases(file: ValuesFile, meant: unknown[], result: unknown[], host: Host): void {
  const paths = Array.from(differences(meant, result), (keys) => pathOf(file, keys));
  if (paths.length === 0) return;
  const more = paths.length > MOST_NAMED ? ` and ${paths.length - MOST_NAMED} more` : "";
  host.onWarning(
    `Through an alias, this also changed ${paths.slice(0, MOST_NAMED).join(", ")}${more}. Pass ${host.nameOf("keepAliases")} to change only the one place.`,
  );
}

/** Edits the file in place. `change` gets its list of documents, and changes that. */
export async function editValues(
  file: ValuesFile,
  request: Request,
  host: Host,
  change: (documents: unknown[]) => void,
): Promise<Outcome> {
  const { editFile } = await import("@sundry/data-types/edit");
  const format = file.isPage ? "markdown" : (file.format as Exclude<ValuesFile["format"], "csv" | "jsonl">);
  const all = format === "yaml";
  let meant: unknown[] = [];
  function changeRoot(root: unknown): unknown {
    meant = all ? (root as unknown[]) : [root];
    change(meant);
    return all ? meant : meant[0];
  }
  function onDiagnostic(diagnostic: Diagnostic): void {
    const isOfReading = file.diagnostics.some(({ message }) => message === diagnostic.message);
    if (!isOfReading) listenerFor(host).onDiagnostic(diagnostic);
  }
  const output = host.resolve(request.input!);
  const changed = editFile(output, changeRoot, {
    format,
    all,
    encoding: request.encoding,
    version: request.yamlVersion,
    aliases: request.keepAliases ? "keep" : undefined,
    returnValue: "replace",
    onDiagnostic,
  });
  if (changed && file.format === "yaml" && file.text.includes("*"))
    warnOfAliases(file, meant, (await readValues(request, host)).documents, host);
  return { output, changed };
}
