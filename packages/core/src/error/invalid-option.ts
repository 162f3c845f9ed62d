import { describeValue } from "./describe-value.js";
import { SundryError } from "./sundry-error.js";

/** The error for an option that is not what `expected` describes. */
export function invalidOption(name: string, value: unknown, expected: string): SundryError {
  return new SundryError(
    "INVALID_OPTION",
    `Option ${name} must be ${expected}, not ${describeValue(value)}.`,
  );
}

/** Refuses options that are not an object, and gives an empty one for `undefined` and `null`. */
export function optionsObject<Options extends object>(options: Options | undefined): Partial<Options> {
  if (typeof (options ?? {}) === "object") return options ?? {};
  throw new SundryError("INVALID_OPTION", `Options must be an object, not ${describeValue(options)}.`);
}
