import { SundryError } from "@sundry/core";
import { asBytes, encodeUtf8 } from "@sundry/core/internal";

/** The error leaves out the value, as that of any other option does not. */
export function passwordBytes(password: unknown): Uint8Array {
  const bytes = typeof password === "string" ? encodeUtf8(password) : asBytes(password);
  if (bytes?.length) return bytes;
  throw new SundryError("INVALID_OPTION", "Option password must be text or bytes, and not empty.", {
    reason: "invalid-option",
    option: "password",
  });
}
