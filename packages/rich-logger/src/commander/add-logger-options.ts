import { isSundryError } from "@sundry/core";
import { invalidOption } from "@sundry/core/internal";
import type { Command } from "commander";
import { checkOptions, loggerOptionNames } from "../logger/check-options.js";
import { initLogger } from "../logger/init-logger.js";
import type { LoggerOptions } from "../logger/options.js";
import { type LevelName, resolveThreshold } from "../record/level.js";

export interface LoggerDefaults extends LoggerOptions {
  readonly level?: LevelName | undefined;
}

interface Flags {
  readonly loggerLevel?: string;
  readonly loggerVerbose?: string;
  readonly loggerFilename?: string;
  readonly loggerLevelByModule?: readonly string[];
  readonly loggerRich?: boolean;
}

function setUp(flags: Flags, defaults: LoggerDefaults): void {
  const { loggerLevel, loggerVerbose, loggerFilename, loggerLevelByModule, loggerRich } = flags;
  const pairs = (loggerLevelByModule ?? []).map((pair) => {
    const [, name, level] = /^(.+)=(.*)$/.exec(pair) ?? [];
    if (!name) throw invalidOption("--logger-level-by-module", pair, "name=level");
    return [name, resolveThreshold(level, "--logger-level-by-module")];
  });
  if (!/^[0-3]$/.test(loggerVerbose ?? "0"))
    throw invalidOption("--logger-verbose", loggerVerbose, "0, 1, 2 or 3");
  initLogger(loggerLevel === undefined ? defaults.level : resolveThreshold(loggerLevel, "--logger-level"), {
    ...defaults,
    verbose: loggerVerbose === undefined ? defaults.verbose : Number(loggerVerbose),
    filename: loggerFilename ?? defaults.filename,
    levelByModule: { ...defaults.levelByModule, ...Object.fromEntries(pairs) },
    rich: loggerRich ?? defaults.rich,
    force:
      defaults.force ||
      [loggerLevel, loggerVerbose, loggerFilename, loggerLevelByModule, loggerRich].some(
        (flag) => flag !== undefined,
      ),
  });
}

/**
 * Adds the `--logger-…` options to a commander command, and sets logging up before its action, or that of a
 * subcommand, runs. Flags beat `defaults`, and replace an earlier set-up. A bad value is a usage error.
 *
 * @example
 * ```ts
 * const { Command } = await import("commander");
 * addLoggerOptions(new Command("build"), { rich: true }).name(); // => "build"
 * ```
 */
export function addLoggerOptions<Target extends Command>(command: Target, defaults?: LoggerDefaults): Target {
  const settings = checkOptions(defaults, () => ({ ...loggerOptionNames(), level: "" }));
  return command
    .option("--logger-level <level>", "the lowest level to log: debug, info, warning, error or critical")
    .option("--logger-verbose <0-3>", "1 adds the process, 2 the logger and call site, 3 the thread")
    .option("--logger-filename <name>", "also log to this file")
    .option(
      "--logger-level-by-module <name=level>",
      "a level for one module; may be repeated",
      (pair, all: string[] = []) => [...all, pair],
    )
    .option("--logger-rich", "use the aligned, highlighted layout")
    .hook("preAction", () => {
      try {
        setUp(command.opts<Flags>(), settings);
      } catch (error) {
        if (!isSundryError(error)) throw error;
        command.error(`error: ${error.message}`, { code: "commander.invalidArgument" });
      }
    });
}
