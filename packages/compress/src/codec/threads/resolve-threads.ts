import { invalidOption } from "@sundry/core/internal";
import { threadCount } from "#threads";

export function resolveThreads(threads: number | undefined): number {
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1))
    throw invalidOption("threads", threads, "a whole number from 1");
  return threadCount(threads);
}
