import { advised, optionChecker, quote, warnOfMistake } from "@sundry/core/internal";
import type { PinoChildOptions } from "./types.js";

/** pino-http passes all of its options on to `child`. It acts on these itself. */
const OF_PINO_HTTP = [
  "logger",
  "genReqId",
  "useLevel",
  "quietReqLogger",
  "quietResLogger",
  "customProps",
  "customReceivedMessage",
  "customReceivedObject",
  "customSuccessMessage",
  "customSuccessObject",
  "customErrorMessage",
  "customErrorObject",
] as const;

/** Options that only a root logger of pino has, each with what does its job here. */
const OF_A_ROOT: Readonly<Record<string, string>> = {
  name: "Pass the name to getLogger.",
  base: "Use bind on the logger.",
  mixin: "Use contextualize, or formatters.log.",
  enabled: 'Set level to "silent".',
  transport: "Pass filename, rich or sinks to initLogger.",
  timestamp: "Pass serialize to initLogger.",
  messageKey: "Pass serialize to initLogger.",
  errorKey: "Pass serialize to initLogger.",
  nestedKey: "Pass serialize to initLogger.",
  "formatters.level": "Pass serialize to initLogger.",
};

const checkKeys = /* @__PURE__ */ optionChecker([
  "level",
  "serializers",
  "redact",
  "msgPrefix",
  "customLevels",
  "formatters",
  ...OF_PINO_HTTP,
]);

/** Warns of each option that has no effect. */
export function checkChildOptions(options: PinoChildOptions): PinoChildOptions {
  const given: Record<string, unknown> = { ...options, "formatters.level": options.formatters?.level };
  for (const name in given) {
    const isOfRoot = Object.hasOwn(OF_A_ROOT, name);
    if (isOfRoot && given[name] !== undefined)
      warnOfMistake(options, {
        reason: "unknown-option",
        ...advised(`asPino does not take the option ${quote(name)}, and it was ignored.`, OF_A_ROOT[name]!),
      });
    if (isOfRoot) delete given[name];
  }
  return checkKeys(given as PinoChildOptions, () => ({
    level: "",
    serializers: "",
    redact: "",
    msgPrefix: "",
    customLevels: "",
    formatters: "",
  }));
}
