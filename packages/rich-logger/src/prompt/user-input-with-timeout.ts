import { invalidOption } from "@sundry/core/internal";
import { ask } from "./ask.node.js";
import type { Answer, AnswerType, UserInputOptions } from "./options.js";

export interface UserInputWithTimeoutOptions<Type extends AnswerType = AnswerType>
  extends UserInputOptions<Type> {
  /** For the whole question, with any repeats. */
  readonly timeoutSeconds: number;
}

/** A timer cannot wait longer. */
const MAX_SECONDS = 2_147_483;

/**
 * `userInput` that gives the default when no good answer comes in time.
 *
 * @throws `TIMEOUT` when there is no default, and what `userInput` throws.
 * @example
 * ```ts
 * const confirm = () => userInputWithTimeout("Deploy?", { type: "boolean", default: false, timeoutSeconds: 10 });
 * ```
 */
export async function userInputWithTimeout<Type extends AnswerType = "string">(
  question: string,
  options: UserInputWithTimeoutOptions<Type>,
): Promise<Answer<Type>> {
  const seconds = options?.timeoutSeconds;
  if (typeof seconds !== "number" || !(seconds >= 0 && seconds <= MAX_SECONDS))
    throw invalidOption("timeoutSeconds", seconds, "a number of seconds");
  return ask(question, options, seconds) as Promise<Answer<Type>>;
}
