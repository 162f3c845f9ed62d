import { invalidOption } from "@sundry/core/internal";
import { platform } from "#platform";
import { findLevel, type Level, type LevelName, rankOf } from "../record/level.js";
import type { Origin } from "../record/log-record.js";
import { RecordBuilder } from "../record/record-builder.js";
import { contextValue } from "../value/context-value.js";
import type { ctx } from "../value/ctx.js";
import { type Config, loggerState, type State } from "./state.js";

/**
 * Fills the placeholders `%s`, `%d`, `%i`, `%f`, `%j` and `%o` in its message. Of the other arguments, a plain
 * object is context, an `Error` is the record's error, a renderable is drawn below, and the rest join the message.
 */
export type LogMethod = (message?: unknown, ...args: unknown[]) => void;

/** Logging never throws, and the methods work when they are passed on alone. */
export interface Logger {
  readonly name: string;
  readonly debug: LogMethod;
  readonly info: LogMethod;
  readonly warning: LogMethod;
  readonly warn: LogMethod;
  readonly error: LogMethod;
  readonly critical: LogMethod;
  /** Draws renderables with no message. A level that is not known counts as `info`. */
  rich(level: LevelName, ...renderables: unknown[]): void;
  /** The same as the function `ctx`. */
  readonly ctx: typeof ctx;
  /** Tells whether a record of this level would be written. */
  isEnabled(level: LevelName): boolean;
  /** A logger that adds these fields to its records. */
  bind(fields: object): Logger;
  /** Runs `work`, and adds these fields to the records of every logger within it. In Node that follows `await`. */
  contextualize<Result>(fields: object, work: () => Result): Result;
}

const BRAND = /* @__PURE__ */ Symbol.for("sundry.logger");

/** A logger carries its bound fields under its brand. */
type Branded = Logger & { readonly [BRAND]: { readonly bound?: object | undefined } };

export const isLogger = (value: object): value is Logger => BRAND in value;

export const boundFields = (logger: Logger) => (logger as Branded)[BRAND].bound;

/** Joins fields, and leaves their getters to be read when a record is made. */
export function joinFields(outer: object | undefined, inner: object): object {
  const describe = (fields: unknown) => Object.getOwnPropertyDescriptors(Object(fields));
  return Object.defineProperties({}, { ...describe(outer), ...describe(inner) });
}

export function originOf({ verbose }: Config, method: LogMethod | Logger["rich"]): Origin | undefined {
  if (verbose < 2) return verbose > 0 ? platform.ids() : undefined;
  const trace = { stack: "" };
  Error.captureStackTrace?.(trace, method);
  const place = /^(?:\s+at (?:.*? \()?|\S*@)(.+:\d+):\d+\)?$/m.exec(trace.stack)?.[1];
  return { ...platform.ids(), callSite: place && platform.shortPath(place) };
}

/** Starts a record with the global, scoped and bound fields. */
export function startRecord({ config, fields, scope }: State, bound: object | undefined): RecordBuilder {
  const builder = new RecordBuilder(config);
  builder.addFields(fields);
  builder.addFields(scope.getStore());
  builder.addFields(bound);
  return builder;
}

const loggerCtx: typeof ctx = (value, options) => (loggerState().config.ctx ?? contextValue)(value, options);

export function createLogger(name: string, bound?: object): Logger {
  const state = loggerState();
  let config: Config | undefined;
  let threshold = 0;

  function accepts(rank: number): boolean {
    if (config !== state.config) {
      config = state.config;
      threshold = config.threshold(name);
    }
    return rank >= threshold;
  }

  function write(level: Level, args: unknown[], caller: LogMethod | Logger["rich"]): void {
    const current = state.config;
    const builder = startRecord(state, bound);
    builder.addArguments(args);
    current.write(builder.build(level, name, originOf(current, caller)));
  }

  function methodFor(level: Level): LogMethod {
    const rank = rankOf(level);
    return function log(...args) {
      if (accepts(rank)) write(level, args, log);
    };
  }

  function rich(levelName: LevelName, ...renderables: unknown[]): void {
    const level = findLevel(levelName) ?? "info";
    if (accepts(rankOf(level))) write(level, renderables, rich);
  }

  const warning = methodFor("warning");
  const logger: Branded = {
    [BRAND]: { bound },
    name,
    debug: methodFor("debug"),
    info: methodFor("info"),
    warning,
    warn: warning,
    error: methodFor("error"),
    critical: methodFor("critical"),
    rich,
    ctx: loggerCtx,
    isEnabled: (level) => accepts(rankOf(findLevel(level) ?? "info")),
    bind: (fields) => createLogger(name, joinFields(bound, fields)),
    contextualize(fields, work) {
      if (typeof work !== "function") throw invalidOption("work", work, "a function");
      return state.scope.run(joinFields(state.scope.getStore(), fields), work);
    },
  };
  return Object.freeze(logger);
}
