import { invalidArgument, invalidOption, isError, isRecord, setOwn } from "@sundry/core/internal";
import { flushLogger } from "../logger/flush-logger.js";
import { boundFields, isLogger, joinFields, type Logger, originOf, startRecord } from "../logger/logger.js";
import { loggerState, type State } from "../logger/state.js";
import { findLevel, type Level } from "../record/level.js";
import type { RecordBuilder } from "../record/record-builder.js";
import { httpSummary } from "../value/http-summary.js";
import type { IsSecret } from "../value/redaction.js";
import { secretTest } from "../value/secret-test.js";
import { describeThrown } from "../value/snapshot.js";
import type { PinoChildOptions, PinoLogger, PinoLogMethod } from "./types.js";

/** pino's levels, from the least to the most severe. */
const NAMES: readonly string[] = ["trace", "debug", "info", "warn", "error", "fatal", "silent"];

type Serializers = NonNullable<PinoChildOptions["serializers"]>;

function resolveName(level: unknown): string {
  const lower = String(level).toLowerCase();
  const name = NAMES.includes(lower)
    ? lower
    : NAMES.findLast((known) => findLevel(lower) && findLevel(known) === findLevel(lower));
  if (!name) throw invalidOption("level", level, NAMES.join(", "));
  return name;
}

function serialize(fields: object, serializers: Serializers): Record<string, unknown> {
  const result: Record<string, unknown> = {};
  for (const key of Object.keys(fields)) {
    try {
      const value: unknown = Reflect.get(fields, key);
      const shown =
        Object.hasOwn(serializers, key) && value !== undefined ? serializers[key]!(value as never) : value;
      // pino's own serializer for errors keeps the error as `raw`, and tells less of it than a record does.
      setOwn(result, key, isError(value) && Object(shown).raw === value ? value : shown);
    } catch (thrown) {
      setOwn(result, key, describeThrown(thrown));
    }
  }
  return result;
}

/** The fields that pino makes of a first argument, or `undefined` when that is the message. */
function fieldsOf(first: unknown): object | undefined {
  if (isError(first)) return { err: first };
  if (!isRecord(first)) return undefined;
  const summary = httpSummary(first);
  return summary ? { ["status" in summary && summary.status ? "res" : "req"]: first } : first;
}

function addCall(builder: RecordBuilder, args: unknown[], serializers: Serializers, prefix: string): void {
  const given = fieldsOf(args[0]);
  const fields = serialize(given ?? {}, serializers);
  let [message, ...rest] = given || (args[0] ?? null) === null ? args.slice(1) : args;
  if (isError(fields.err)) {
    builder.setError(fields.err);
    delete fields.err;
  }
  if (message === undefined && typeof fields.msg === "string") {
    message = fields.msg;
    delete fields.msg;
  }
  builder.addFields(fields);
  if (message !== undefined)
    builder.addArguments([typeof message === "string" ? prefix + message : message, ...rest]);
}

const pathsOf = (redact: PinoChildOptions["redact"] = []) => ("paths" in redact ? redact.paths : redact);

function withSecrets(state: State, isHidden: IsSecret): State {
  const isSecret: IsSecret = (key, parents) =>
    isHidden(key, parents) || Boolean(state.config.isSecret?.(key, parents));
  return { ...state, config: { ...state.config, isSecret } };
}

function create(
  logger: Logger,
  bound: object | undefined,
  { level, serializers = {}, msgPrefix = "", redact }: PinoChildOptions,
  parentLevel: () => string | undefined,
): PinoLogger {
  let ownLevel = level ? resolveName(level) : undefined;
  const hidden = pathsOf(redact);
  const isHidden = secretTest(hidden);
  const setLevel = () => ownLevel ?? parentLevel();

  function isLevelEnabled(name: string): boolean {
    const lowest = setLevel();
    if (name === "silent" || !NAMES.includes(name)) return false;
    return lowest ? NAMES.indexOf(name) >= NAMES.indexOf(lowest) : logger.isEnabled(name);
  }

  const methodFor = (name: string, level: Level): PinoLogMethod =>
    function log(...args) {
      if (!isLevelEnabled(name)) return;
      const state = loggerState();
      const builder = startRecord(isHidden ? withSecrets(state, isHidden) : state, bound);
      try {
        addCall(builder, args, serializers, msgPrefix);
      } catch (thrown) {
        builder.addArguments([describeThrown(thrown)]);
      }
      state.config.write(builder.build(level, logger.name, originOf(state.config, log)));
    };

  return {
    get level() {
      return setLevel() ?? NAMES.slice(1).find(isLevelEnabled) ?? "silent";
    },
    set level(name) {
      ownLevel = resolveName(name);
    },
    trace: methodFor("trace", "debug"),
    debug: methodFor("debug", "debug"),
    info: methodFor("info", "info"),
    warn: methodFor("warn", "warning"),
    error: methodFor("error", "error"),
    fatal: methodFor("fatal", "critical"),
    silent() {},
    child(bindings, options) {
      const joined = { ...serializers, ...options?.serializers };
      return create(
        logger,
        joinFields(bound, serialize(Object(bindings), joined)),
        {
          level: options?.level,
          redact: [...hidden, ...pathsOf(options?.redact)],
          serializers: joined,
          msgPrefix: msgPrefix + (options?.msgPrefix ?? ""),
        },
        setLevel,
      );
    },
    bindings: () => ({ ...bound }),
    isLevelEnabled,
    flush(done) {
      flushLogger();
      done?.();
    },
  };
}

/**
 * A logger of pino's shape, for Fastify and others that ask for one. Its records go through `logger`, in the same
 * formats. `trace` is written as `debug` and `fatal` as `critical`, and the field `err` is the record's error.
 *
 * @throws `INVALID_INPUT` for anything but a logger from `getLogger`; `INVALID_OPTION` when a level is set that is not known.
 * @example
 * ```ts
 * asPino(getLogger("http")).child({ reqId: "r-1" }).warn({ ms: 900 }, "Slow %s", "request");
 * ```
 */
export function asPino(logger: Logger): PinoLogger {
  if (!isRecord(logger) || !isLogger(logger)) throw invalidArgument(logger, "a logger from getLogger");
  return create(logger, boundFields(logger), {}, () => undefined);
}
