import type { Diagnostic } from "@sundry/core";
import type { EditPlan } from "../match/edit-plan.js";
import type { History } from "../match/history.js";
import type { Leaves } from "./plain-data.js";

/** New text, and the value that it has to decode to. */
export interface Edited<Value = unknown> {
  readonly text: string;
  readonly value: Value;
  readonly warnings?: readonly Diagnostic[] | undefined;
}

/** The text of a file as a splicer gets it. */
export interface Source {
  /** It starts and ends with a line end, and all its line ends are LF. */
  readonly text: string;
  /** Whether the file's last value would read differently, to some reader, with a line end after it. */
  readonly hasOpenEnd: boolean;
}

/** What a format gives to the steps that all formats share. */
export interface Editor<Options> extends Leaves {
  decode(text: string, options: Options): unknown;
  commentsIn(text: string): string[];
  /** Gives the new value the shape in which the decoder will return it. */
  settle?(text: string, before: unknown, after: unknown, history: History, options: Options): unknown;
  /** Ways to write the plan's new value in place of its old one, the best first. */
  rewrite(source: Source, plan: EditPlan, options: Options): Iterable<Edited>;
  /** The text of the last value, if the file ends within it and readers disagree on what that means. */
  openEndOf?(text: string): string | undefined;
}
