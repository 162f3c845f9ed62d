import { invalidOption } from "@sundry/core/internal";
import type { Level } from "@sundry/rich-logger";
import { isLogger, renderable } from "@sundry/rich-logger/internal";
import { type Statement, statementText } from "../statement/statement.js";

type Method = (message: string) => unknown;

/** A logger such as pino's, Fastify's, winston's, `console` or a rich logger. */
export interface HostLogger {
  readonly debug?: Method;
  readonly info: Method;
  readonly warn?: Method;
  readonly warning?: Method;
  readonly error: Method;
  readonly critical?: Method;
  readonly fatal?: Method;
  readonly crit?: Method;
}

/** The names that loggers have for each level, and last the nearest one that they all have. */
const METHODS: Readonly<Record<Level, readonly (keyof HostLogger)[]>> = {
  debug: ["debug", "info"],
  info: ["info"],
  warning: ["warn", "warning", "error"],
  error: ["error"],
  critical: ["critical", "fatal", "crit", "error"],
};

export function checkHost(logger: HostLogger): void {
  if (typeof logger?.info !== "function" || typeof logger.error !== "function")
    throw invalidOption("logger", logger, "a logger with info and error methods");
}

/** The host shows the level in its own way, so the text has none. */
export function writeToHost(logger: HostLogger, statement: Statement): void {
  const { level, markers, message, data } = statement;
  if (isLogger(logger)) {
    const below = data.length > 0 ? [renderable(() => data.map((text) => [{ text }]))] : [];
    logger[level]("%s", markers + message, ...below);
    return;
  }
  const name = METHODS[level].find((known) => typeof logger[known] === "function")!;
  logger[name]!(statementText(statement));
}
