import { invalidOption, tagOf } from "@sundry/core/internal";
import { platform } from "#platform";
import { type LevelName, rankOf, resolveThreshold } from "../record/level.js";
import { ctx } from "../value/ctx.js";
import { secretTest } from "../value/secret-test.js";
import type { LoggerOptions, Policy } from "./options.js";
import type { Config } from "./state.js";

export function resolvePolicy(
  level: LevelName | undefined,
  { levelByModule = {}, redact = [], verbose = 0 }: LoggerOptions,
): Policy {
  if (![0, 1, 2, 3].includes(verbose)) throw invalidOption("verbose", verbose, "0, 1, 2 or 3");
  if (!Array.isArray(redact) || redact.some((key) => typeof key !== "string"))
    throw invalidOption("redact", redact, "a list of keys and paths");
  if (tagOf(levelByModule) !== "Object")
    throw invalidOption("levelByModule", levelByModule, "an object of levels");
  return {
    level:
      level === undefined
        ? resolveThreshold(platform.env("LOG_LEVEL") ?? "info", "LOG_LEVEL")
        : resolveThreshold(level, "level"),
    levelByModule: Object.fromEntries(
      Object.entries(levelByModule).map(([name, value]) => [name, resolveThreshold(value, "levelByModule")]),
    ),
    redact: [...redact],
    verbose,
  };
}

/** The parts of a set-up that follow from its policy. */
export function applyPolicy({
  level,
  levelByModule,
  redact,
  verbose,
}: Policy): Pick<Config, "isSetUp" | "verbose" | "redact" | "ctx" | "threshold" | "isSecret"> {
  const prefixes = Object.keys(levelByModule).sort((a, b) => b.length - a.length);
  return {
    isSetUp: true,
    verbose,
    redact,
    ctx,
    isSecret: secretTest(redact),
    threshold(name) {
      const prefix = prefixes.find((known) => name === known || name.startsWith(`${known}.`));
      return rankOf(prefix === undefined ? level : levelByModule[prefix]!);
    },
  };
}
