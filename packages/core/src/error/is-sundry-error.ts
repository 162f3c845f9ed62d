import type { SundryError, SundryErrorCode } from "./sundry-error.js";

/**
 * Tells whether a value is a `SundryError`, and has `code` when one is given. Unlike `instanceof`, it also
 * recognises an error from another installed copy of Sundry.
 *
 * @example
 * ```ts
 * isSundryError(new SundryError("IO", "The disk is full."), "IO"); // => true
 * ```
 */
export function isSundryError<Code extends SundryErrorCode = SundryErrorCode>(
  value: unknown,
  code?: Code,
): value is SundryError & { readonly code: Code } {
  return (
    Symbol.for("sundry.error") in Object(value) &&
    (code === undefined || (value as SundryError).code === code)
  );
}
