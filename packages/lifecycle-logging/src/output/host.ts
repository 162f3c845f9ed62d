import { invalidOption, isRecord } from "@sundry/core/internal";
import type { Level } from "@sundry/rich-logger";
import { isLogger, renderable } from "@sundry/rich-logger/internal";
import { statementText } from "../statement/statement.js";
import type { Statement } from "../statement/types.js";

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

/** The keys of pino's own line, which a field must not pose as. */
const PINO_KEYS = /^(?:level|time|msg|pid|hostname)$/;

const isPino = (logger: HostLogger) =>
  typeof Reflect.get(logger, "bindings") === "function" && "child" in logger;

/** As fields, the data comes under pino's `redact`. A value with no keys is `data`, and a key that is taken gets a `_`. */
function pinoFields(logger: HostLogger, { json, labeled, errorData }: Statement): object {
  const entries = [...Object.entries(isRecord(json) ? json : { data: json }), ...Object.entries(labeled)];
  const fields = new Map<string, unknown>(errorData && [["err", Object.assign(new Error(), errorData)]]);
  const taken = new Set(Object.keys(Reflect.get(logger, "bindings").call(logger)));
  // pino would take these three for a request, and drop the rest.
  if (["method", "headers", "socket"].every((name) => entries.some(([key]) => key === name)))
    taken.add("socket");
  for (const [key, value] of entries.filter(([, value]) => value !== undefined)) {
    let free = key;
    while (PINO_KEYS.test(free) || taken.has(free) || fields.has(free)) free = `_${free}`;
    fields.set(free, value);
  }
  return Object.fromEntries(fields);
}

/** The host shows the level in its own way, so the text has none. */
export function writeToHost(logger: HostLogger, statement: Statement): void {
  const { level, markers, message, error, drawn, data } = statement;
  if (isLogger(logger)) {
    const below = data.length > 0 ? [renderable(() => data.map((text) => [{ text }]))] : [];
    logger[level]("%s", markers + message, ...(error ? [error] : []), ...below);
    return;
  }
  const method = logger[METHODS[level].find((known) => typeof logger[known] === "function")!]!;
  const args = isPino(logger)
    ? [pinoFields(logger, statement), [markers + message, ...drawn].join("\n")]
    : [statementText(statement)];
  Reflect.apply(method, logger, args);
}
