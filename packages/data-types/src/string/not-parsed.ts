import { SundryError } from "@sundry/core";
import { describeValue } from "@sundry/core/internal";

export const notParsed = (text: unknown, expected: string) =>
  new SundryError("INVALID_INPUT", `Expected ${expected}, not ${describeValue(text)}.`);
