/** The stable reason for a failure. Branch on this, not on the message. */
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

/** Where a failure happened, and the error behind it. */
export interface SundryErrorDetails {
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly offset?: number | undefined;
  readonly entry?: string | undefined;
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
  readonly code: SundryErrorCode;
  /** The line in a text input, from 1. */
  declare readonly line?: number;
  /** The column in that line, from 1. */
  declare readonly column?: number;
  /** The position in the input, from 0. */
  declare readonly offset?: number;
  /** The name of the archive entry. */
  declare readonly entry?: string;

  constructor(code: SundryErrorCode, message: string, { cause, ...position }: SundryErrorDetails = {}) {
    super(message, cause === undefined ? {} : { cause });
    this.code = code;
    for (const [key, value] of Object.entries(position))
      if (value !== undefined) Reflect.set(this, key, value);
    // A registered symbol is the same in every copy of this package, which `instanceof` is not.
    Object.defineProperty(this, Symbol.for("sundry.error"), { value: true });
  }
}
