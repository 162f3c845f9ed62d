import { isSundryError, SundryError } from "@sundry/core";
import { isRecord, setOwn } from "@sundry/core/internal";
import type { DeclaredInput } from "../declare/config.js";
import { type Declarations, isSecret, namesOf } from "../declare/declarations.js";
import { coerce } from "../schema/coerce.js";
import { coreOf, isPath } from "../schema/inspect.js";
import { describeIssue, takesNull, validate, validateNothing } from "../schema/validate.js";
import type { Found, Source } from "../source/source.js";
import { InputError, type InputIssue } from "./input-error.js";
import { invalidIssue, missingIssue } from "./issues.js";

type Outcome = { readonly value: unknown } | InputIssue;

/** With the prefix `APP_`, `APP_NAME` serves `appName` only where it is not the variable of another input. */
function belongsToAnother({ key, isByLead }: Found, source: Source, all: Declarations): boolean {
  const isOwner = (found?: Found) => found?.key === key && !found.isByLead;
  return (
    Boolean(isByLead) &&
    all.some((other) => namesOf(...other).variables.some((name) => isOwner(source.find(name))))
  );
}

/** `null` in a source counts as unset, unless the schema takes it. */
function search(
  key: string,
  declared: DeclaredInput,
  sources: readonly Source[],
  all: Declarations,
): Found | undefined {
  const { variables, keys } = namesOf(key, declared);
  const { type } = declared.config;
  for (const source of sources) {
    for (const name of source.kind === "env" ? variables : keys) {
      const found = source.find(name);
      if (!found || belongsToAnother(found, source, all)) continue;
      if (found.value !== null || (type && takesNull(type))) return found;
    }
  }
  return undefined;
}

function read(key: string, declared: DeclaredInput, found: Found, isEncoded: boolean): Outcome {
  const { config, decode } = declared;
  const invalid = (details: string[]) =>
    invalidIssue(config.name ?? key, declared, found, isSecret(key, declared), details);
  try {
    const decoded =
      isEncoded && decode && typeof found.value === "string" ? decode(found.value) : found.value;
    const verdict = config.type ? validate(config.type, coerce(decoded, config.type)) : { value: decoded };
    return verdict.issues ? invalid(verdict.issues.map(describeIssue)) : verdict;
  } catch (error) {
    if (!isSundryError(error)) throw error;
    // A parser's message may quote the text, so only its position is passed on.
    const position = error.line ? `there is a fault at line ${error.line}, column ${error.column}` : "";
    return invalid([error.message.startsWith("its ") ? error.message : position]);
  }
}

/** What an input is when no source has it: a default, `undefined`, or an issue. */
export function fallBack(key: string, declared: DeclaredInput, places: () => string[]): Outcome {
  const { type, required, default: value, name = key } = declared.config;
  if (value !== undefined) return read(key, declared, { key, value, place: "its default" }, false);
  const verdict = type ? validateNothing(type) : { value };
  // zod passes a default by the schema's checks, one of which makes a path absolute.
  if (!verdict.issues && verdict.value !== undefined)
    return isPath(coreOf(type!)) && typeof verdict.value === "string"
      ? read(key, declared, { key, value: verdict.value, place: "its default" }, false)
      : verdict;
  return (required ?? Boolean(verdict.issues)) ? missingIssue(name, declared, places()) : { value };
}

function resolveOne(
  key: string,
  declared: DeclaredInput,
  sources: readonly Source[],
  args: object | undefined,
  all: Declarations,
): Outcome {
  // An inherited argument counts, but not what every object inherits, such as `toString`.
  const isGiven = args && (Object.hasOwn(args, key) || !(key in Object.prototype));
  const value: unknown = isGiven ? Reflect.get(args, key) : undefined;
  const argument = `the argument ${key}`;
  if (value !== undefined) return read(key, declared, { key, value, place: argument }, false);
  const found = search(key, declared, sources, all);
  if (found) return read(key, declared, found, true);
  return fallBack(key, declared, () => {
    const { variables } = namesOf(key, declared);
    const places = sources
      .filter(({ kind }) => kind !== "merged")
      .flatMap((source) => variables.map((name) => source.placeFor(name)));
    return [...(args ? [argument] : []), ...new Set(places)];
  });
}

/** Finds, decodes, coerces and checks each input. Every form of this package goes through here. */
export function resolveInputs(
  declarations: Declarations,
  sources: readonly Source[],
  args?: unknown,
): Record<string, unknown> {
  if (args !== undefined && !isRecord(args))
    throw new SundryError("INVALID_INPUT", "Expected the arguments as one object.");
  const values: Record<string, unknown> = {};
  const issues: InputIssue[] = [];
  for (const [key, declared] of declarations) {
    const outcome = resolveOne(key, declared, sources, args, declarations);
    if ("code" in outcome) issues.push(outcome);
    else setOwn(values, key, outcome.value);
  }
  if (issues.length > 0) throw new InputError(issues);
  return values;
}
