import { isSundryError } from "@sundry/core";
import type { DeclaredInput } from "../declare/config.js";
import { isSecret } from "../declare/declarations.js";
import { coerce } from "../schema/coerce.js";
import { coreOf, findLayer, isLoose, isPath } from "../schema/inspect.js";
import { describeIssue, validate, validateNothing } from "../schema/validate.js";
import type { Found } from "../source/source.js";
import type { InputIssue } from "./input-error.js";
import { invalidIssue, missingIssue } from "./issues.js";

/** An input's value, with what its schema was `given` for it, or else what is wrong with it. */
export type Outcome =
  | { readonly value: unknown; readonly given?: unknown; readonly issues?: undefined }
  | { readonly issues: readonly InputIssue[] };

/** Decodes, coerces and checks what was found. */
export function read(
  key: string,
  declared: DeclaredInput,
  found: Found,
  isEncoded: boolean,
  checks = true,
): Outcome {
  const { config, decode } = declared;
  const invalid = (details: string[]) => ({
    issues: [
      invalidIssue(config.name ?? key, declared, found, found.isSecret || isSecret(key, declared), details),
    ],
  });
  if (found.problem) return invalid([]);
  try {
    const isDecoded = isEncoded && decode && typeof found.value === "string";
    const isText = isDecoded ? !config.decodeJson && !config.decodeYaml : found.isText;
    const given = coerce(isDecoded ? decode(found.value) : found.value, config.type, isText);
    const verdict = config.type && checks ? validate(config.type, given) : { value: given };
    return verdict.issues ? invalid(verdict.issues.map(describeIssue)) : { value: verdict.value, given };
  } catch (error) {
    if (!isSundryError(error)) throw error;
    // A parser's message may quote the text, so only its position is passed on.
    const position = error.line ? `there is a fault at line ${error.line}, column ${error.column}` : "";
    return invalid([
      error.reason === "schema-failed" ? "its schema threw an error, or is asynchronous" : position,
    ]);
  }
}

/** What an input is when no source has it: a default, `undefined`, or an issue. */
export function fallBack(key: string, declared: DeclaredInput, places: () => string[]): Outcome {
  const { type, required, default: value, name = key } = declared.config;
  const readDefault = (fallback: unknown) =>
    read(key, declared, { key, value: fallback, place: "its default", isText: false }, false);
  if (value !== undefined) return readDefault(value);
  const verdict = type ? validateNothing(type) : { value };
  if (verdict.issues || verdict.value === undefined)
    return (required ?? Boolean(verdict.issues))
      ? { issues: [missingIssue(name, declared, places())] }
      : { value };
  // zod passes a default by the schema's checks, one of which makes a path absolute.
  if (isPath(coreOf(type!)) && typeof verdict.value === "string") return readDefault(verdict.value);
  // Given nothing, `z.coerce` would make up a value, and leave nothing to catch.
  return {
    value: verdict.value,
    given: isLoose(type!) && findLayer(type!, "catch") ? verdict.value : undefined,
  };
}
