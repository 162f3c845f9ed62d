import { SundryError } from "@sundry/core";
import { isPromise } from "@sundry/core/internal";
import type { $ZodIssue, $ZodType } from "zod/v4/core";
import {
  choicesOf,
  coreOf,
  findLayer,
  foreignOf,
  isLoose,
  isPath,
  layersOf,
  preprocessOf,
} from "./inspect.js";

export type Verdict =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly $ZodIssue[] };

/** Goes through the Standard Schema interface, so that no part of zod is imported. */
export function validate(schema: $ZodType, value: unknown): Verdict {
  const verdict = schema["~standard"].validate(value);
  if (!isPromise(verdict)) return verdict as Verdict;
  // zod also falls back to a promise when a transform or refinement throws.
  verdict.catch(() => {});
  throw new SundryError("INVALID_INPUT", "The schema threw an error, or is asynchronous.", {
    reason: "schema-failed",
  });
}

/** Whether a function leaves a value as it is. One that throws does not. */
export function letsThrough(step: $ZodType, value: unknown): boolean {
  try {
    const verdict = validate(step, value);
    return !verdict.issues && verdict.value === value;
  } catch {
    return false;
  }
}

/** Whether `null` is a value to the schema, and not something that it would coerce or catch. */
export function takesNull(schema: $ZodType): boolean {
  const def = coreOf(schema);
  if (findLayer(schema, "nullable")) return !validate(schema, null).issues;
  if (def.type === "union") return def.options.some(takesNull);
  const next = preprocessOf(schema)?.out;
  return next ? takesNull(next) : !isLoose(schema) && !validate(layersOf(schema).at(-1)!, null).issues;
}

/** Whether empty text spells a value of the schema's type, as it does for a string or a list, and not for a number. */
export function hasEmptyValue(schema: $ZodType | undefined): boolean {
  if (!schema) return true;
  const foreign = foreignOf(schema);
  if (foreign) return !validate(schema, foreign.read("")).issues;
  const def = coreOf(schema);
  if (def.type === "union") return def.options.some(hasEmptyValue);
  if (def.type === "intersection") return hasEmptyValue(def.left) && hasEmptyValue(def.right);
  if (def.type === "transform") return hasEmptyValue(preprocessOf(schema)?.out);
  // A URL or a path is text, but cannot be empty.
  const hasFormat = isPath(def) || "format" in def || def.checks?.some((check) => "format" in check._zod.def);
  if (def.type === "string" && hasFormat) return !validate(layersOf(schema).at(-1)!, "").issues;
  // `z.stringbool()` starts as a string.
  const end = findLayer(schema, "pipe")?.out;
  if (end && /^(?:boolean|number)$/.test(coreOf(end).type)) return false;
  return /^(?:string|array|set|any|unknown)$/.test(def.type) || choicesOf(schema).includes("");
}

/** Whether all that a schema could give for a missing input is what `z.coerce` makes of `undefined`. */
function makesUpValue(schema: $ZodType): boolean {
  if (!isLoose(schema) || findLayer(schema, "optional", "default", "prefault")) return false;
  const givesNothing = (member: $ZodType) => Boolean(validateNothing(member).issues);
  const step = preprocessOf(schema);
  if (step) return letsThrough(step.in, undefined) && givesNothing(step.out);
  const def = coreOf(schema);
  return def.type !== "union" || def.options.every(givesNothing);
}

/** What a schema makes of no value at all. */
export function validateNothing(schema: $ZodType): Verdict {
  if (!makesUpValue(schema)) return validate(schema, undefined);
  const caught = findLayer(schema, "catch");
  const context = { value: undefined, input: undefined, issues: [], error: { issues: [] } };
  return caught ? { value: caught.catchValue(context) } : { issues: [] };
}

/** What an issue adds to the schema's type. zod/mini has no messages of its own, so bounds are worded here. */
export function describeIssue(issue: $ZodIssue): string {
  const bound = (
    word: string,
    limit: unknown,
    { origin, inclusive }: { origin: string; inclusive?: boolean | undefined },
  ) =>
    `${origin === "string" || origin === "array" ? "a length " : ""}${inclusive ? `of at ${word === "over" ? "least" : "most"}` : word} ${limit}`.replace(
      /^of /,
      "",
    );
  const isGeneric = /^Invalid input/.test(issue.message);
  let text = isGeneric ? "" : issue.message;
  if (issue.code === "too_small" && isGeneric) text = `must be ${bound("over", issue.minimum, issue)}`;
  if (issue.code === "too_big" && isGeneric) text = `must be ${bound("under", issue.maximum, issue)}`;
  if (issue.code === "invalid_format" && isGeneric)
    text = `must match ${issue.pattern && issue.format === "regex" ? issue.pattern : issue.format}`;
  if (issue.code === "invalid_type" && issue.path.length > 0) text = `must be of type ${issue.expected}`;
  if (issue.code === "invalid_value" && issue.path.length === 0) text = "";
  return issue.path.length > 0 ? `at ${issue.path.map(String).join(".")}: ${text || "not valid"}` : text;
}
