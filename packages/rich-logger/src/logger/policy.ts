import { invalidOption, tagOf } from "@sundry/core/internal";
import { platform } from "#platform";
import { type LevelName, rankOf, resolveThreshold } from "../record/level.js";
import { ctx } from "../value/ctx.js";
import { type SecretKey, secretTest } from "../value/secret-test.js";
import type { LoggerOptions, Policy } from "./options.js";
import type { Config } from "./state.js";

/** A RegExp, or what is left of one in a policy that came through JSON. */
const isPattern = (key: unknown) =>
  typeof Object(key).source === "string" && typeof Object(key).flags === "string";

export function resolvePolicy(
  level: LevelName | undefined,
  { levelByModule = {}, redact = [], verbose = 0, catchCrashes = false }: LoggerOptions | Policy,
): Policy {
  if (![0, 1, 2, 3].includes(verbose)) throw invalidOption("verbose", verbose, "0, 1, 2 or 3");
  if (!Array.isArray(redact) || redact.some((key) => typeof key !== "string" && !isPattern(key)))
    throw invalidOption("redact", redact, "a list of keys, paths and regular expressions");
  if (typeof catchCrashes !== "boolean") throw invalidOption("catchCrashes", catchCrashes, "true or false");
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
    redact: redact.map((key: SecretKey) =>
      typeof key === "string" ? key : { source: key.source, flags: key.flags },
    ),
    verbose,
    catchCrashes,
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
