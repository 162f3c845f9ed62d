import { SundryError } from "@sundry/core";

/** Refuses an argument of the wrong type. It names no value, which keeps the smallest helpers small. */
export function expectArgument(isValid: boolean, expected: string): asserts isValid {
  if (!isValid)
    throw new SundryError("INVALID_INPUT", `Expected ${expected}.`, { reason: "invalid-argument" });
}

export function expectString(value: unknown): asserts value is string {
  expectArgument(typeof value === "string", "a string");
}
