import { ask } from "./ask.node.js";
import type { Answer, AnswerType, UserInputOptions } from "./options.js";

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
