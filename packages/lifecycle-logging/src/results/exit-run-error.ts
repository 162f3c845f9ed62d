import { SundryError } from "@sundry/core";

/**
 * The `RUN_FAILED` error of `exitRun`: the run collected errors, or its results do not fit the options.
 *
 * @example
 * ```ts
 * new ExitRunError(["No disk."]).message; // => "The run failed:\n- No disk."
 * ```
 */
export class ExitRunError extends SundryError {
  override name = "ExitRunError";
  readonly errors: readonly string[];

  constructor(errors: readonly string[]) {
    super("RUN_FAILED", `The run failed:${errors.map((error) => `\n- ${error}`).join("")}`, {
      reason: "run-has-errors",
    });
    this.errors = Object.freeze([...errors]);
  }
}
