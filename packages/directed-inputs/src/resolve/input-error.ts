import { SundryError } from "@sundry/core";

/** One missing or bad input. */
export interface InputIssue {
  readonly name: string;
  readonly code: "MISSING_INPUT" | "INVALID_INPUT";
  /** Where it was looked for, or where the bad value was. */
  readonly places: readonly string[];
  readonly expected: string;
  /** All of the above as a sentence. */
  readonly message: string;
}

/**
 * Lists every missing or bad input, and shows no secret. Its code is `MISSING_INPUT` when all are missing, and
 * else `INVALID_INPUT`.
 *
 * @example
 * ```ts
 * const z = await import("zod");
 * try {
 *   readInputs({ port: z.int() }, { env: { PORT: "80a" } });
 * } catch (error) {
 *   if (error instanceof InputError) error.issues[0]?.places; // => ["the variable PORT"]
 * }
 * ```
 */
export class InputError extends SundryError {
  override name = "InputError";
  readonly issues: readonly InputIssue[];

  constructor(issues: readonly InputIssue[]) {
    const messages = issues.map(({ message }) => message);
    const areMissing = issues.every(({ code }) => code === "MISSING_INPUT");
    super(
      areMissing ? "MISSING_INPUT" : "INVALID_INPUT",
      issues.length === 1
        ? messages[0]!
        : `${issues.length} inputs are missing or not valid:\n- ${messages.join("\n- ")}`,
      { reason: areMissing ? "missing-inputs" : "invalid-inputs" },
    );
    this.issues = Object.freeze(issues.map((issue) => Object.freeze(issue)));
  }
}
