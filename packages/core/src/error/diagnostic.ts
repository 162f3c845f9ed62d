import type { Reason } from "./reason.js";

/** A warning, in fields that a program can act on. A `SundryError` has the same fields. */
export interface Diagnostic {
  /** A stable name for what happened. Branch on this, not on the message. */
  readonly reason: Reason;
  /** What happened and what to do, worded for a programmer. */
  readonly message: string;
  /** What happened, without the advice. It is present when the advice in `message` names an option or a function. */
  readonly problem?: string | undefined;
  /** The option that cures it. */
  readonly option?: string | undefined;
  /** Values of `option` that may cure it, the likeliest first. */
  readonly choices?: readonly string[] | undefined;
  /** The line in a text input, from 1. */
  readonly line?: number | undefined;
  /** The column in that line, from 1. */
  readonly column?: number | undefined;
  /** The name of the archive entry. */
  readonly entry?: string | undefined;
}

/** The text of a diagnostic. */
export type Wording = Pick<Diagnostic, "message" | "problem">;

/** Words a problem with its advice for a programmer, and keeps the problem apart for those who give their own advice. */
export const advised = (problem: string, advice: string | undefined): Wording =>
  advice ? { message: `${problem} ${advice}`, problem } : { message: problem };

/** The same with the advice in brackets, as in `Line 1 is a title (pass headerRow).` Neither part has a full stop. */
export const advisedInBrackets = (problem: string, advice: string): Wording => ({
  message: `${problem} (${advice}).`,
  problem: `${problem}.`,
});

/** Puts `place`, such as `In "a.yaml": `, before the text of a diagnostic. */
export const located = (place: string, { message, problem }: Wording): Wording => ({
  message: place + message,
  ...(problem && { problem: place + problem }),
});
