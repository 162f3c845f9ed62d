import { SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";

/** What is being read, for messages: `{ label: "the gzip data" }` or `{ label: "ZIP entry", entry }`. */
export interface Subject {
  readonly label: string;
  readonly entry?: string;
}

export const INVALID_DATA = "its compressed data is not valid";

export type ReadErrorCode = "TRUNCATED" | "CHECKSUM_MISMATCH" | "INVALID_INPUT" | "UNSUPPORTED";

const REASONS = {
  TRUNCATED: "cut-short",
  CHECKSUM_MISMATCH: "damaged-data",
  INVALID_INPUT: "damaged-data",
  UNSUPPORTED: "unsupported-feature",
} as const;

/** Starts a message: `Cannot read ZIP entry "a.txt"`. */
export const cannotRead = ({ label, entry }: Subject) =>
  `Cannot read ${label}${entry === undefined ? "" : ` ${quote(entry)}`}`;

/** The error for input that cannot be read. `problem` goes on from the label: `its checksum does not match`. */
export function readError(
  subject: Subject,
  code: ReadErrorCode,
  problem: string,
  details?: { offset?: number; cause?: unknown },
): SundryError {
  const advice =
    code === "UNSUPPORTED"
      ? "Open it with another tool"
      : `The ${subject.entry === undefined ? "file" : "archive"} is ${code === "TRUNCATED" ? "incomplete" : "damaged"}`;
  return new SundryError(code, `${cannotRead(subject)}: ${problem}. ${advice}.`, {
    reason: REASONS[code],
    entry: subject.entry,
    ...details,
  });
}
