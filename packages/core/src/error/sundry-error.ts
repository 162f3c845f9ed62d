import type { Diagnostic, Wording } from "./diagnostic.js";
import type { Reason } from "./reason.js";

/** The kind of a failure. Branch on this or on the finer `reason`, not on the message. */
export type SundryErrorCode =
  | "INVALID_INPUT"
  | "INVALID_OPTION"
  | "TRUNCATED"
  | "CHECKSUM_MISMATCH"
  | "UNSUPPORTED"
  | "LIMIT_EXCEEDED"
  | "UNSAFE_PATH"
  | "MISSING_INPUT"
  | "TIMEOUT"
  | "IO"
  | "RUN_FAILED";

/** The fields of an error beside its code and message, and the error behind it. */
export interface SundryErrorDetails extends Omit<Diagnostic, "reason" | "message"> {
  readonly reason?: Reason | undefined;
  readonly offset?: number | undefined;
  readonly cause?: unknown;
}

/**
 * The error behind every failure in Sundry. A dependency's error is its `cause`.
 *
 * @example
 * ```ts
 * const error = new SundryError("INVALID_INPUT", "Cannot read the list.", { line: 3 });
 * error.line; // => 3
 * ```
 */
export class SundryError extends Error {
  override name = "SundryError";
  declare readonly code: SundryErrorCode;
  /** A stable name that is finer than `code`, such as `"wrong-password"`. Every error that Sundry throws has one. */
  declare readonly reason?: Reason;
  /** The option that cures it. */
  declare readonly option?: string;
  /** Values of `option` that may cure it, the likeliest first. */
  declare readonly choices?: readonly string[];
  /** What failed, without the advice. It is present when the advice in `message` names an option or a function. */
  declare readonly problem?: string;
  /** The line in a text input, from 1. */
  declare readonly line?: number;
  /** The column in that line, from 1. */
  declare readonly column?: number;
  /** The position in the input, from 0. */
  declare readonly offset?: number;
  /** The name of the archive entry. */
  declare readonly entry?: string;

  constructor(code: SundryErrorCode, message: string, { cause, ...details }: SundryErrorDetails = {}) {
    super(message, cause === undefined ? {} : { cause });
    const fields = this as Record<string, unknown>;
    // WebKit gives every error the place in the script that made it, under the names that we use for the input.
    delete fields.line;
    delete fields.column;
    for (const [key, value] of Object.entries({ code, ...details }))
      if (value !== undefined) fields[key] = value;
  }

  /** For `isSundryError`. A registered symbol is the same in every copy of this package, which `instanceof` is not. */
  get [Symbol.for("sundry.error")]() {
    return true;
  }
}

/** An error whose text may keep its problem apart from its advice. */
export const wordedError = (
  code: SundryErrorCode,
  { message, problem }: Wording,
  details: SundryErrorDetails,
) => new SundryError(code, message, { ...details, problem });
