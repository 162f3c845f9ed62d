import { invalidArgument } from "@sundry/core/internal";
import { isoDate } from "./iso-date.js";

/**
 * Reads an ISO date, with or without a time. Without an offset it is in UTC, whatever the machine's zone.
 *
 * @throws `INVALID_INPUT` for any other text, and for a day that does not exist.
 * @example
 * ```ts
 * parseDate("2024-02-29T12:00+01:00").toISOString(); // => "2024-02-29T11:00:00.000Z"
 * ```
 */
export function parseDate(text: string): Date {
  const date = typeof text === "string" ? isoDate(text) : undefined;
  if (!date) throw invalidArgument(text, "a date such as 2024-01-31 or 2024-01-31T09:30:00Z");
  return date;
}
