import { isSundryError, SundryError } from "@sundry/core";
import { isRecord, quote, setOwn } from "@sundry/core/internal";
import { TomlDate, YamlTagged } from "@sundry/data-types";
import { decodeJsonText } from "@sundry/data-types/internal";
import { formatOf } from "./data-formats.js";
import { deliverText } from "./files.js";
import { findPlace, type Place } from "./key-path.js";
import { readData } from "./read-data.js";
import type { Host, Request, Run } from "./types.js";
import { writeData } from "./write-data.js";

export const get: Run = async (request, host) => {
  const { path = ".", ...rest } = request;
  const from = formatOf("from", request, host);
  const { documents } = await readData(rest, host, from);
  const { value } = findPlace(documents, path, from === "hcl");
  if (value === undefined)
    throw new SundryError("INVALID_INPUT", `There is nothing at ${quote(path)}.`, {
      reason: "nothing-matches",
    });
  const to = request.to ?? (from === "yaml" && !request.tags ? "yaml" : "json");
  const isBare = !request.to && (Object(value) !== value || value instanceof Date);
  const text = isBare
    ? `${value instanceof Date ? value.toISOString() : value}\n`
    : await writeData([value], to, rest, host);
  return deliverText([text], rest, host, `.${to}`);
};

const kindOf = (value: unknown) =>
  Array.isArray(value)
    ? "list"
    : value instanceof Date
      ? "date"
      : typeof value === "bigint"
        ? "number"
        : typeof value;

function jsonOrText(text: string): unknown {
  try {
    return decodeJsonText(text);
  } catch (error) {
    if (isSundryError(error)) return text;
    throw error;
  }
}

/** A numeral such as `1.10` is a number only in place of one. */
function guessValue(text: string, old: unknown, { from }: Request, host: Host): unknown {
  if (old instanceof Date && /^\d/.test(text)) return new TomlDate(text);
  if (!/^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(text)) return jsonOrText(text);
  const value = jsonOrText(text.replace(/(?<=^-?)0+(?=\d)/, ""));
  if (String(value) === text) return value;
  if (kindOf(old) !== "number") return text;
  // In YAML, a version such as 3.9 has no quotes either.
  if (from === "yaml" && /\.\d+0$/.test(text))
    throw new SundryError(
      "INVALID_OPTION",
      `As a number, ${text} is ${value}. Pass ${host.nameOf("type")} as string to keep the digits, or as json.`,
      { reason: "option-required" },
    );
  host.onWarning(
    `${text} was taken as the number ${value}. Pass ${host.nameOf("type")} as string if it is text.`,
  );
  return value;
}

function newValue(old: unknown, request: Request, host: Host): unknown {
  const { value: text = "", type } = request;
  if (type) return type === "json" ? decodeJsonText(text) : text;
  if (old instanceof YamlTagged) return new YamlTagged(old.tag, newValue(old.value, request, host));
  const value = typeof old === "string" ? text : guessValue(text, old, request, host);
  if (old !== undefined && old !== null && kindOf(old) !== kindOf(value))
    host.onWarning(`The value's type changes from ${kindOf(old)} to ${kindOf(value)}.`);
  return value;
}

/** Where the value is likely to be meant otherwise than it is taken. */
function doubtAbout(
  { holder, value: old }: Place,
  value: unknown,
  isHcl: boolean,
  host: Host,
): string | undefined {
  if (isHcl && typeof old === "string" && /^\$\{.*\}$/s.test(old) && !String(value).includes("${"))
    return `An expression was replaced by text. For an expression, give the value as \${${value}}.`;
  const neighbours = isRecord(holder) || Array.isArray(holder) ? Object.values(holder) : [];
  const has = (kind: string) => neighbours.some((item) => kindOf(item) === kind);
  if (old === undefined && kindOf(value) === "number" && has("string") && !has("number"))
    return `${value} was taken as a number, though the values beside it are text. Pass ${host.nameOf("type")} as string if it is text.`;
  return undefined;
}

/** Makes the objects that the path still needs. A list grows only at its end. */
function put({ holder, keys: [key = "", ...deeper] }: Place, leaf: unknown, path: string): void {
  const value = deeper.reduceRight((inner, name) => (name === "0" ? [inner] : { [name]: inner }), leaf);
  const length = Array.isArray(holder) ? holder.length : 0;
  const index = (key.startsWith("-") ? length : 0) + Number(key || Number.NaN);
  if (Array.isArray(holder) && Number.isInteger(index) && index >= 0 && index <= length)
    holder[index] = value;
  else if (isRecord(holder) && !(holder instanceof Date)) setOwn(holder, key, value);
  else
    throw new SundryError(
      "INVALID_INPUT",
      `There is no one place for ${quote(path)}: it leads into a plain value, past the end of a list, or needs an index such as [0].`,
      { reason: "ambiguous-path" },
    );
}

export const set: Run = async (request, host) => {
  const { input, path = ".", encoding, yamlVersion } = request;
  if (input === undefined)
    throw new SundryError("INVALID_OPTION", "Name the file to change.", { reason: "option-required" });
  const format = formatOf("from", request, host);
  if (format === "csv" || format === "jsonl")
    throw new SundryError("UNSUPPORTED", "Only JSON, YAML, TOML and HCL can be changed in place.", {
      reason: "unsupported-feature",
    });
  const { editFile } = await import("@sundry/data-types/edit");
  const all = format === "yaml";
  function change(root: unknown): unknown {
    const documents = all ? (root as unknown[]) : [root];
    if (path !== ".") documents[0] ??= {};
    const place = findPlace(documents, path, format === "hcl");
    const value = newValue(place.value, { ...request, from: format }, host);
    const doubt = !request.type && doubtAbout(place, value, format === "hcl", host);
    if (doubt) host.onWarning(doubt);
    put(place, value, path);
    return all ? documents : documents[0];
  }
  const output = host.resolve(input);
  return {
    output,
    changed: editFile(output, change, {
      format,
      all,
      encoding,
      version: yamlVersion,
      returnValue: "replace",
    }),
  };
};
