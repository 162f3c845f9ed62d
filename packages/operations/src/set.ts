import { isSundryError } from "@sundry/core";
import { isRecord, setOwn } from "@sundry/core/internal";
import { rememberSpelling, untagged } from "@sundry/data-types/internal";
import { editValues, pathOf, readForEditing } from "./edit-values.js";
import { findPlace, noOnePlace, type Place } from "./find-place.js";
import { type NewValue, newValue } from "./new-value.js";
import type { Step } from "./parse-path.js";
import { scalarText, type ValuesFile, writtenAt } from "./read-values.js";
import type { Host, Request, Run } from "./types.js";
import { writeData } from "./write-data.js";

/** Whether the new text is what `get` prints. A shell's `$(…)` takes the line ends off that. */
async function isAsPrinted(file: ValuesFile, place: Place, request: Request, host: Host): Promise<boolean> {
  const { value: text = "", type } = request;
  if (type || place.missing.length > 0) return false;
  const printed =
    scalarText(file, place) ??
    (await writeData(
      [place.value],
      file.format === "yaml" ? "yaml" : "json",
      {},
      { ...host, onWarning() {} },
    ).catch((error: unknown) => {
      // JSON cannot hold TOML's `inf`, so `get` prints nothing.
      if (!isSundryError(error)) throw error;
    }));
  const trimmed = (value: string) => value.replace(/(?<!\n)\n+$/, "");
  if (printed === undefined || trimmed(printed) !== trimmed(text)) return false;
  if (typeof place.value === "string" && text !== printed && text !== `${printed}\n`)
    host.onWarning(
      `The value differs only in its last line ends, and stays. Pass ${host.nameOf("type")} as string to change it.`,
    );
  return true;
}

const startsList = ({ key, form }: Step) => form === "append" || key === "0";

/** Makes the lists and objects that the path still needs. A list grows only at its end. */
function put(place: Place, { value, spelling }: NewValue, path: string): void {
  const wrapIn = (inner: unknown, step: Step) => (startsList(step) ? [inner] : { [step.key]: inner });
  const [step, ...deeper] = place.missing;
  // An empty key, as in YAML's `push:`, has room for what the path needs below it.
  if (!step || place.value === null) {
    if (!place.holder) throw noOnePlace(path);
    const [holder, key] = [place.holder as Record<string, unknown>, String(place.keys.at(-1))];
    setOwn(holder, key, place.missing.reduceRight(wrapIn, value));
    if (spelling) rememberSpelling(holder, key, spelling);
    return;
  }
  const holder = untagged(place.value);
  const added = deeper.reduceRight(wrapIn, value);
  if (Array.isArray(holder) && (step.form === "append" || step.key === String(holder.length)))
    holder.push(added);
  else if (isRecord(holder) && !(holder instanceof Date) && step.form !== "append")
    setOwn(holder, step.key, added);
  else throw noOnePlace(path);
}

/** A parent that is not there may be misspelled, or a part of a key with dots. */
function warnOfNewParent(file: ValuesFile, { keys, value, missing }: Place, host: Host): void {
  const [step, next] = missing;
  if (!step || !next || startsList(step) || Array.isArray(value)) return;
  const siblings = isRecord(value) ? Object.keys(value) : [];
  const dotted = missing.map(({ key }) => key).join(".");
  const advice = siblings.some((key) => key.includes("."))
    ? ` For one key with dots, write ["${dotted}"].`
    : "";
  host.onWarning(`There was no ${pathOf(file, [...keys, step.key])}, so it was made.${advice}`);
}

export const set: Run = async (request, host) => {
  const { path = "." } = request;
  const file = await readForEditing(request, host);
  const { format } = file;
  const placeIn = (documents: unknown[]) => {
    // An empty YAML file has no document.
    documents[0] ??= null;
    return findPlace(documents, path, format === "hcl");
  };
  if (await isAsPrinted(file, placeIn(file.documents), request, host))
    return { output: host.resolve(request.input!), changed: false };

  return editValues(file, request, host, (documents) => {
    const place = placeIn(documents);
    const old =
      place.missing.length > 0
        ? { format, value: undefined, written: undefined, holder: place.missing[1] ? undefined : place.value }
        : { format, value: place.value, written: writtenAt(file, place), holder: place.holder };
    put(place, newValue(old, request, host), path);
    warnOfNewParent(file, place, host);
  });
};
