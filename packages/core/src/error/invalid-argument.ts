import { describeValue } from "./describe-value.js";
import { SundryError } from "./sundry-error.js";

/** The error for an argument that is not what `expected` describes. */
export const invalidArgument = (value: unknown, expected: string) =>
  new SundryError("INVALID_INPUT", `Expected ${expected}, not ${describeValue(value)}.`, {
    reason: "invalid-argument",
  });
