import { SundryError } from "@sundry/core";
import { invalidOption, optionChecker, quote } from "@sundry/core/internal";
import { flushLogger } from "../logger/flush-logger.js";
import { safeText } from "../text/line.js";
import type { AnswerType, UserInputOptions } from "./options.js";
import { readLine } from "./read-line.node.js";

const numberIf = (isValid: boolean, text: string) => (isValid ? Number(text) : undefined);

/** For each type, what to ask for after a bad answer, and the value of a good one. */
const TYPES: Readonly<Record<AnswerType, readonly [hint: string, parse: (text: string) => unknown]>> = {
  string: ["an answer", (text) => text || undefined],
  integer: [
    "a whole number",
    (text) => numberIf(/^[-+]?\d+$/.test(text) && Number.isSafeInteger(Number(text)), text),
  ],
  number: ["a number", (text) => numberIf(/^[-+\d.e]+$/i.test(text) && Number.isFinite(Number(text)), text)],
  boolean: [
    "yes or no",
    (text) =>
      /^(?:y|yes|true|on|1)$/i.test(text) ? true : /^(?:n|no|false|off|0)$/i.test(text) ? false : undefined,
  ],
};

/** Questions take turns, since they share one input. */
let lastQuestion: Promise<unknown> = Promise.resolve();

function promptFor(question: string, { type, default: fallback, hideInput }: UserInputOptions): string {
  const choices = fallback === undefined ? "y/n" : fallback ? "Y/n" : "y/N";
  const hint = type === "boolean" ? choices : fallback === undefined || hideInput ? "" : String(fallback);
  const asked = String(question).trimEnd();
  const text = safeText(hint ? `${asked.replace(/:$/, "")} [${hint}]` : asked);
  return /[?:>]$/.test(text) ? `${text} ` : `${text}: `;
}

async function askNow(
  question: string,
  options: UserInputOptions,
  seconds: number | undefined,
): Promise<unknown> {
  const { type = "string", default: fallback, hideInput = false } = options;
  const [hint, parse] = TYPES[type];
  const timeout = new AbortController();
  const timer = seconds === undefined ? undefined : setTimeout(() => timeout.abort(), seconds * 1000);
  flushLogger();
  try {
    while (!timeout.signal.aborted) {
      const line = await readLine(promptFor(question, options), hideInput, timeout.signal);
      if (line === undefined) break;
      // Spaces may be part of a password.
      const text = hideInput && type === "string" ? line : line.trim();
      const value = text === "" ? fallback : parse(text);
      if (value !== undefined) return value;
      process.stderr.write(`Please enter ${hint}.\n`);
    }
  } finally {
    clearTimeout(timer);
  }
  if (fallback !== undefined) return fallback;
  const name = quote(String(question));
  if (timeout.signal.aborted)
    throw new SundryError("TIMEOUT", `There was no answer to ${name} within ${seconds} s.`, {
      reason: "timed-out",
    });
  throw new SundryError("MISSING_INPUT", `The input ended with no answer to ${name}.`, {
    reason: "no-answer",
  });
}

export async function ask(
  question: string,
  options: UserInputOptions | undefined,
  seconds?: number,
): Promise<unknown> {
  const settings = optionChecker(["type", "default", "hideInput", "timeoutSeconds"])(options, () => ({
    type: "",
    default: "initial",
    hideInput: "password mask silent",
  }));
  const { type = "string" } = settings;
  if (!Object.hasOwn(TYPES, type))
    throw invalidOption("type", type, '"string", "integer", "number" or "boolean"');
  const answer = lastQuestion.then(() => askNow(question, settings, seconds));
  lastQuestion = answer.catch(() => {});
  return answer;
}
