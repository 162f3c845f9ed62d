import type { SundryError, SundryErrorDetails } from "@sundry/core";
import { advisedInBrackets, wordedError } from "@sundry/core/internal";

/** The error for encrypted content and no password. `failure` starts the message: `Cannot extract "a"`. */
export const passwordRequired = (failure: string, details: SundryErrorDetails): SundryError =>
  wordedError("UNSUPPORTED", advisedInBrackets(`${failure}: it is encrypted`, "pass password"), {
    ...details,
    reason: "password-required",
    option: "password",
  });
