import { describeValue } from "./describe-value.js";
import { SundryError } from "./sundry-error.js";

/** The error for an option that is not what `expected` describes. */
export function invalidOption(option: string, value: unknown, expected: string): SundryError {
  const demand = `must be ${expected}, not ${describeValue(value)}.`;
  return new SundryError("INVALID_OPTION", `Option ${option} ${demand}`, {
    reason: "invalid-option",
    option,
    problem: `It ${demand}`,
  });
}

/** Refuses options that are not an object, and returns an empty one for `undefined` and `null`. */
export function optionsObject<Options extends object>(options: Options | undefined): Partial<Options> {
  if (typeof (options ?? {}) === "object") return options ?? {};
  throw new SundryError("INVALID_OPTION", `Options must be an object, not ${describeValue(options)}.`, {
    reason: "invalid-option",
  });
}
