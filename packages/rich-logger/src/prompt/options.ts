import type { WarningOptions } from "@sundry/core";

export type AnswerType = "string" | "integer" | "number" | "boolean";

export type Answer<Type extends AnswerType> = Type extends "string"
  ? string
  : Type extends "boolean"
    ? boolean
    : number;

export interface UserInputOptions<Type extends AnswerType = AnswerType> extends WarningOptions {
  /** Default: `string`. */
  readonly type?: Type | undefined;
  /** Taken for an empty answer, and at the end of the input. */
  readonly default?: Answer<Type> | undefined;
  /** Shows nothing of what is typed. Default: false. */
  readonly hideInput?: boolean | undefined;
}
