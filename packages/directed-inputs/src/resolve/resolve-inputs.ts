import { SundryError } from "@sundry/core";
import { isRecord, setOwn } from "@sundry/core/internal";
import type { $ZodType } from "zod/v4/core";
import { type Declarations, isSecret } from "../declare/declarations.js";
import { validate } from "../schema/validate.js";
import type { Source } from "../source/source.js";
import { InputError, type InputIssue } from "./input-error.js";
import { ruleIssue } from "./issues.js";
import { resolveOne } from "./resolve-one.js";
import { Search } from "./search.js";

type Values = Record<string, unknown>;

/** Runs the rules and transforms of a `z.object`, once each of its fields is known to be good. */
function applyWhole(whole: $ZodType, given: Values, { inputs }: Declarations): Values {
  const verdict = validate(whole, given);
  if (!verdict.issues) return verdict.value as Values;
  const secrets = inputs.filter((input) => isSecret(...input)).map(([key]) => given[key]);
  throw new InputError(verdict.issues.map((issue) => ruleIssue(issue, secrets)));
}

/** Gives the value of each input, or throws every problem at once. Every form of this package goes through here. */
export function resolveInputs(
  declarations: Declarations,
  sources: readonly Source[],
  args?: unknown,
): Values {
  if (args !== undefined && !isRecord(args))
    throw new SundryError("INVALID_INPUT", "Expected the arguments as one object.", {
      reason: "invalid-argument",
    });
  const { inputs, whole } = declarations;
  const search = new Search(inputs, sources, args);
  const values: Values = {};
  const issues: InputIssue[] = [];
  for (const input of inputs) {
    const outcome = resolveOne(input, search);
    if (outcome.issues) issues.push(...outcome.issues);
    else if (!whole) setOwn(values, input[0], outcome.value);
    else if (outcome.given !== undefined) setOwn<unknown>(values, input[0], outcome.given);
  }
  if (issues.length > 0) throw new InputError(issues);
  return whole ? applyWhole(whole, values, declarations) : values;
}
