import { SundryError } from "@sundry/core";
import { isRecord, setOwn } from "@sundry/core/internal";
import type { $ZodType } from "zod/v4/core";
import { type Declaration, type Declarations, isSecret } from "../declare/declarations.js";
import { validate } from "../schema/validate.js";
import type { Opened } from "../source/open-sources.js";
import { findInput, type Part } from "./find-input.js";
import { InputError, type InputIssue } from "./input-error.js";
import { ruleIssue } from "./issues.js";
import type { Outcome } from "./read-value.js";
import { resolveOne } from "./resolve-one.js";
import { Search } from "./search.js";
import { choicesIn, givenSecrets, resultSecrets } from "./secrets.js";
import { readUnknownKeys } from "./unknown-keys.js";

type Values = Record<string, unknown>;

/** Runs the rules and transforms of a `z.object`, once each of its fields is known to be good. */
function applyWhole(whole: $ZodType, given: Values, { inputs }: Declarations): Values {
  const verdict = validate(whole, given);
  if (!verdict.issues) return verdict.value as Values;
  const secrets = inputs.filter((input) => isSecret(...input)).map(([key]) => given[key]);
  throw new InputError(verdict.issues.map((issue) => ruleIssue(issue, secrets)));
}

/** Finds and reads some inputs. `onSecret` gets what was given, and then the results, before any error or warning. */
export function resolveEach(inputs: readonly Declaration[], search: Search): Outcome[] {
  const { onSecret, warnings } = search.opened;
  const handed = new Set<string>();
  function handOver(part: Part, secrets: () => string[]): void {
    if (!onSecret) return;
    const choices = choicesIn(part);
    for (const secret of secrets()) {
      if (handed.has(secret) || choices.includes(secret)) continue;
      handed.add(secret);
      onSecret(secret);
    }
  }
  return warnings.after(() => {
    const parts = inputs.map((input) => {
      const part = findInput(input, search);
      handOver(part, () => givenSecrets(part));
      return part;
    });
    return parts.map((part) => {
      const outcome = resolveOne(part, search);
      if (!outcome.issues) handOver(part, () => resultSecrets(part, outcome.value));
      return outcome;
    });
  });
}

/** Gives the value of each input, or throws every problem at once. Every form of this package goes through here. */
export function resolveInputs(
  declarations: Declarations,
  opened: Opened,
  args?: unknown,
  shared?: readonly string[],
): Values {
  if (args !== undefined && !isRecord(args))
    throw new SundryError("INVALID_INPUT", "Expected the arguments as one object.", {
      reason: "invalid-argument",
    });
  const { inputs, whole } = declarations;
  const search = new Search(inputs, opened, args, shared);
  const outcomes = opened.warnings.after(() => [
    ...resolveEach(inputs, search).map((outcome, index) => [inputs[index]![0], outcome] as const),
    ...readUnknownKeys(declarations, search),
  ]);
  const values: Values = {};
  const issues: InputIssue[] = [];
  for (const [key, outcome] of outcomes) {
    if (outcome.issues) issues.push(...outcome.issues);
    else if (!whole) setOwn(values, key, outcome.value);
    else if (outcome.given !== undefined) setOwn<unknown>(values, key, outcome.given);
  }
  if (issues.length > 0) throw new InputError(issues);
  return whole ? applyWhole(whole, values, declarations) : values;
}
