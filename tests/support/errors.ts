import { expect } from "vitest";

/** Matches a `SundryError` with this code, a reason, a message that holds `message`, and any further fields. */
export function sundryError(code, message = "", fields = {}) {
  return expect.objectContaining({
    code,
    reason: expect.stringMatching(/^[a-z]+(?:-[a-z]+)*$/),
    [Symbol.for("sundry.error")]: true,
    message: typeof message === "string" ? expect.stringContaining(message) : expect.stringMatching(message),
    ...fields,
  });
}
