import type { Diagnostic } from "@sundry/core";

/** The value of an integer's digits: a `bigint` where a number would lose some. */
export function integerOf(digits: string): number | bigint {
  const value = Number(digits);
  return Number.isSafeInteger(value) ? value : BigInt(digits);
}

/** A finite number or `bigint` as text that reads back the same. Digits alone past 2^53 would be a `bigint`. */
export function numberText(value: unknown): string | undefined {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "number" || !Number.isFinite(value)) return undefined;
  if (Object.is(value, -0)) return "-0.0";
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}

export const MAX_EXACT_DIGITS = 17;

/** The digits of a decimal from its first to its last that is not 0. */
export const significant = (number: string) =>
  /[1-9](?:\d*[1-9])?/.exec(number.replace(/\.|e.*/gi, ""))?.[0] ?? "";

/** Whether a decimal is other than the `number` nearest to it, written to as many digits. */
export function isRounded(number: string): boolean {
  const digits = /[.e]/i.test(number) ? significant(number) : "";
  if (digits === "" || digits.length > MAX_EXACT_DIGITS) return digits !== "";
  const value = Number(number);
  return ![value.toExponential(), value.toExponential(digits.length - 1)].map(significant).includes(digits);
}

export const roundedWarning = (number: string): Diagnostic => ({
  reason: "rounded-number",
  message: `Rounded a decimal that has more digits than a number holds: ${number.slice(0, 60)}. If it is text, quote it.`,
});
