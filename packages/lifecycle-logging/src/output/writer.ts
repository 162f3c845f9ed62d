import { invalidOption } from "@sundry/core/internal";
import { parseBoolean } from "@sundry/data-types";
import { getLogger, type Line } from "@sundry/rich-logger";
import {
  blockOutput,
  LEVEL_STYLES,
  localTime,
  loggerState,
  openLogFile,
  parseRotation,
  platform,
  rankOf,
  reportFailure,
  resolveThreshold,
} from "@sundry/rich-logger/internal";
import type { Statement } from "../statement/types.js";
import { checkHost, type HostLogger, writeToHost } from "./host.js";
import type { OutputOptions } from "./options.js";

const RULE_WIDTH = 40;

function isOverridden(variable: string): boolean {
  const value = platform.env(variable);
  try {
    return value !== undefined && parseBoolean(value);
  } catch {
    throw invalidOption(variable, value, "true or false");
  }
}

function linesOf({ level, markers, message, trace, data, isBanner }: Statement): Line[] {
  const lines = [
    [
      { text: markers, style: "cyan" },
      { text: `[${level.toUpperCase()}]`, style: LEVEL_STYLES[level] },
      { text: ` ${message}` },
    ],
    ...[...trace, ...data].map((text) => [{ text, style: "dim" }]),
  ];
  const rule = [{ text: "═".repeat(RULE_WIDTH), style: "dim" }];
  return isBanner ? [rule, ...lines, rule] : lines;
}

/** Writes statements through a host's logging where there is one, and else to the console, and to a file of its own. */
export class Writer {
  readonly #host: HostLogger | undefined;
  readonly #application: HostLogger;
  readonly #threshold: number = 0;
  readonly #printsToConsole: boolean = false;
  readonly #file: ReturnType<typeof openLogFile> | undefined;

  constructor({
    enableConsole = true,
    enableFile = false,
    logFileName,
    logFilePath = logFileName,
    loggerName = "lifecycle",
    logger,
  }: OutputOptions) {
    this.#application = getLogger(loggerName);
    this.#host = logger;
    // A job ends by `exitRun`, which must not cut short what the program itself has printed.
    if (logger === undefined || logger === console) blockOutput();
    if (logger !== undefined) checkHost(logger);
    const hasFile = isOverridden("OVERRIDE_TO_FILE") || enableFile;
    if (logger !== undefined && !hasFile) return;
    this.#threshold = rankOf(resolveThreshold(platform.env("LOG_LEVEL") ?? "debug", "LOG_LEVEL"));
    this.#printsToConsole = isOverridden("OVERRIDE_TO_CONSOLE") || enableConsole;
    if (!hasFile) return;
    this.#file = openLogFile({
      filename: logFilePath ?? platform.env("LOG_FILE_NAME") ?? `${loggerName}.log`,
      folder: ".",
      rotation: parseRotation(),
      onFailure: reportFailure,
      notice: (text) => `${localTime(Date.now())} [ERROR] ${text}`,
    });
  }

  write(statement: Statement): void {
    // The application may set its logging up after this was made.
    const host = this.#host ?? (loggerState().config.isSetUp ? this.#application : undefined);
    if (host) writeToHost(host, statement);
    if ((host && !this.#file) || rankOf(statement.level) < this.#threshold) return;
    const lines = linesOf(statement);
    if (!host && this.#printsToConsole) platform.print(lines, statement.level);
    if (!this.#file || (host === this.#application && this.#file.path === loggerState().config.filePath))
      return;
    const time = Date.now();
    const stamped = lines.map(
      (line) => (line.length > 1 ? `${localTime(time)} ` : "") + line.map(({ text }) => text).join(""),
    );
    this.#file.write(stamped.join("\n"), time);
  }

  close(): void {
    this.#file?.close();
  }
}
