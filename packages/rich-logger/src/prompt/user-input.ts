import { ask } from "./ask.node.js";

export type AnswerType = "string" | "integer" | "number" | "boolean";

export type Answer<Type extends AnswerType> = Type extends "string"
  ? string
  : Type extends "boolean"
    ? boolean
    : number;

export interface UserInputOptions<Type extends AnswerType = AnswerType> {
  /** Default: `string`. */
  readonly type?: Type | undefined;
  /** Taken for an empty answer, and at the end of the input. */
  readonly default?: Answer<Type> | undefined;
  /** Shows nothing of what is typed. Default: false. */
  readonly hideInput?: boolean | undefined;
}

/**
 * Asks a question on stderr and reads the answer from a terminal or pipe. It asks again after a bad answer, and
 * after an empty one with no default.
 *
 * @throws `MISSING_INPUT` when the input ends and there is no default; `INVALID_OPTION`.
 * @example
 * ```ts
 * const askPort = () => userInput("Port", { type: "integer", default: 3000 });
 * ```
 */
export function userInput<Type extends AnswerType = "string">(
  question: string,
  options?: UserInputOptions<Type>,
): Promise<Answer<Type>> {
  return ask(question, options) as Promise<Answer<Type>>;
}
