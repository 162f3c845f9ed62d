import { SundryError } from "@sundry/core";

/** For a call that writes and cannot encrypt. To ignore the password would leave secret data readable. */
export function refusePassword(options: object): void {
  if ((options as { password?: unknown }).password !== undefined)
    throw new SundryError("INVALID_OPTION", "Option password is for ZIP: this format cannot be encrypted.", {
      reason: "cannot-encrypt",
      option: "password",
    });
}
