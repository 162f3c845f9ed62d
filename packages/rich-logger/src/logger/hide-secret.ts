import { invalidArgument, warnOfMistake } from "@sundry/core/internal";
import { passOnValues } from "#platform";
import { addSecretValues } from "../value/secret-values.js";

/** A shorter value would also match parts of ordinary words, and the gaps would show what it is. */
const MIN_LENGTH = 6;

/**
 * Hides these values in every log record from now on, wherever they stand: in messages, stacks and fields, and
 * URL-encoded or JSON-escaped. It can be called before or after `initLogger`. `undefined` and `null` are skipped, so
 * an optional variable can be passed as it is. A value under 6 characters is not hidden, and gives a warning.
 *
 * @throws `INVALID_INPUT` for a value that is not text or a number. The other values are hidden all the same.
 * @example
 * ```ts
 * hideSecret("tok_4f9a2c", process.env.API_TOKEN);
 * getLogger().warning("Calling /pay?key=tok_4f9a2c"); // logs "Calling /pay?key=[Redacted]"
 * ```
 */
export function hideSecret(...values: readonly (string | number | bigint | null | undefined)[]): void {
  const isScalar = (value: unknown) => /^(?:string|number|bigint)$/.test(typeof value);
  // A value that was read from a file ends in a line break, which the logged value may lack.
  const texts = values.filter(isScalar).map((value) => String(value).trim());
  addSecretValues(texts.filter((text) => text.length >= MIN_LENGTH));
  passOnValues();
  if (texts.some((text) => text.length < MIN_LENGTH))
    warnOfMistake(undefined, {
      reason: "secret-too-short",
      message: `hideSecret was given a value of under ${MIN_LENGTH} characters, which is too short to hide safely, so it will show in logs. Name its key in redact.`,
      option: "redact",
    });
  const other = values.find((value) => (value ?? null) !== null && !isScalar(value));
  if (other !== undefined) throw invalidArgument(other, "a secret as text or a number");
}
