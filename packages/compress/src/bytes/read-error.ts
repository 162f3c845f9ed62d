import { SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";

/** What is being read, for messages: `{ label: "the gzip data" }` or `{ label: "ZIP entry", entry }`. */
export interface Subject {
  readonly label: string;
  readonly entry?: string;
}

export const INVALID_DATA = "its compressed data is not valid";

export type ReadErrorCode = "TRUNCATED" | "CHECKSUM_MISMATCH" | "INVALID_INPUT" | "UNSUPPORTED";

/** The error for input that cannot be read. `reason` goes on from the label: `its checksum does not match`. */
export function readError(
  subject: Subject,
  code: ReadErrorCode,
  reason: string,
  details?: { offset?: number; cause?: unknown },
): SundryError {
  const advice =
    code === "UNSUPPORTED"
      ? "Open it with another tool"
      : `The ${subject.entry === undefined ? "file" : "archive"} is ${code === "TRUNCATED" ? "incomplete" : "damaged"}`;
  const name = subject.entry === undefined ? "" : ` ${quote(subject.entry)}`;
  return new SundryError(code, `Cannot read ${subject.label}${name}: ${reason}. ${advice}.`, {
    entry: subject.entry,
    ...details,
  });
}
