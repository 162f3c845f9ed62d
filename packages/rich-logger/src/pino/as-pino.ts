import { hostProcess, invalidArgument, isError, isRecord } from "@sundry/core/internal";
import { busySinks } from "../logger/custom-sink.js";
import { flushLogger } from "../logger/flush-logger.js";
import { boundFields, isLogger, joinFields, type Logger, originOf, startRecord } from "../logger/logger.js";
import { loggerState, type State } from "../logger/state.js";
import type { RecordBuilder } from "../record/record-builder.js";
import type { IsSecret } from "../value/redaction.js";
import { describeThrown } from "../value/snapshot.js";
import { checkChildOptions } from "./child-options.js";
import { fieldsOf, type Serializers, serialize } from "./fields.js";
import { checkCustomLevels, levelFor, levelsWith, resolveName } from "./levels.js";
import { censorRecord, type Redaction, redactionOf } from "./redaction.js";
import type { PinoChildOptions, PinoLevels, PinoLogger, PinoLogMethod } from "./types.js";

/** The version of pino whose shape this has. */
const PINO_VERSION = "10.0.0";

/** What a child takes over from its parent, and adds its own options to. */
interface Settings {
  readonly serializers: Serializers;
  readonly msgPrefix: string;
  readonly redactions: readonly Redaction[];
  readonly customLevels: Readonly<Record<string, number>>;
  readonly levels: PinoLevels;
  readonly formatFields?: ((fields: never) => object) | undefined;
}

function settingsWith(parent: Settings, options: PinoChildOptions): Settings {
  const customLevels = { ...parent.customLevels, ...options.customLevels };
  const redaction = options.redact && redactionOf(options.redact);
  return {
    serializers: { ...parent.serializers, ...options.serializers },
    msgPrefix: parent.msgPrefix + (options.msgPrefix ?? ""),
    redactions: redaction ? [redaction, ...parent.redactions] : parent.redactions,
    customLevels,
    levels: options.customLevels ? levelsWith(customLevels) : parent.levels,
    formatFields: options.formatters?.log ?? parent.formatFields,
  };
}

/** Returns the call's fields, with its error. */
function addCall(builder: RecordBuilder, args: unknown[], settings: Settings): object {
  const { serializers, msgPrefix, formatFields } = settings;
  const given = fieldsOf(args[0]);
  let formatted = given ?? {};
  try {
    if (formatFields) formatted = Object(formatFields(formatted as never));
  } catch (thrown) {
    // The formatter may be there to remove a field.
    formatted = { fields: describeThrown(thrown) };
  }
  const serialized = serialize(formatted, serializers);
  const fields = { ...serialized };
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
    builder.addArguments([typeof message === "string" ? msgPrefix + message : message, ...rest]);
  return serialized;
}

function withSecrets(state: State, redactions: readonly Redaction[]): State {
  if (redactions.length === 0) return state;
  const isSecret: IsSecret = (key, parents) =>
    redactions.some(({ isHidden }) => isHidden(key, parents)) ||
    Boolean(state.config.isSecret?.(key, parents));
  return { ...state, config: { ...state.config, isSecret } };
}

/**
 * What every logger inherits: an event emitter where the host has one, and two of pino's private symbols, which only
 * their descriptions identify. With those, pino-http asks whether `customProps` are bound already. The answer is
 * always no, which is harmless, since a later field replaces an earlier one.
 */
function basePrototype(): object {
  const Emitter = hostProcess()?.getBuiltinModule?.("events");
  return new Proxy(Emitter?.prototype ?? {}, {
    get(target, key, receiver) {
      const name = typeof key === "symbol" && key.description;
      if (name === "pino.stringify") return () => "unbound";
      return name === "pino.chindings" ? "" : Reflect.get(target, key, receiver);
    },
  });
}

/** A logger's place in its family. */
interface Family {
  readonly logger: Logger;
  readonly prototype: object;
  /** The level that was set on the nearest logger above. */
  parentLevel(): string | undefined;
}

function create(family: Family, settings: Settings, fields: object | undefined, level?: string): PinoLogger {
  const { logger } = family;
  const { levels, redactions } = settings;
  let bound = fields;
  let ownLevel = level ? resolveName(level, levels) : undefined;
  const setLevel = () => ownLevel ?? family.parentLevel();
  const numberOf = (name: string) => (Object.hasOwn(levels.values, name) ? levels.values[name]! : Infinity);

  function isLevelEnabled(name: string): boolean {
    const [lowest, value] = [setLevel(), numberOf(name)];
    return value < Infinity && (lowest ? value >= numberOf(lowest) : logger.isEnabled(levelFor(value)));
  }

  const methodFor = (name: string): PinoLogMethod =>
    function log(...args) {
      if (!isLevelEnabled(name)) return;
      const state = loggerState();
      const builder = startRecord(withSecrets(state, redactions), bound);
      let given = {};
      try {
        given = addCall(builder, args, settings);
      } catch (thrown) {
        builder.addArguments([describeThrown(thrown)]);
      }
      const record = builder.build(levelFor(numberOf(name)), logger.name, originOf(state.config, log));
      for (const redaction of redactions)
        censorRecord(record, () => joinFields(bound, given), redaction, state.config.isSecret);
      state.config.write(record);
    };

  const members: Partial<PinoLogger> = {
    get level() {
      const standard = ["debug", "info", "warn", "error", "fatal"];
      return setLevel() ?? standard.find(isLevelEnabled) ?? "silent";
    },
    set level(name) {
      const before = [pino.level, pino.levelVal];
      ownLevel = resolveName(name, levels);
      pino.emit?.("level-change", ownLevel, pino.levelVal, ...before, pino);
    },
    get levelVal() {
      return numberOf(pino.level);
    },
    levels,
    customLevels: settings.customLevels,
    useOnlyCustomLevels: false,
    useLevelLabels: true,
    version: PINO_VERSION,
    msgPrefix: settings.msgPrefix || undefined,
    trace: methodFor("trace"),
    debug: methodFor("debug"),
    info: methodFor("info"),
    warn: methodFor("warn"),
    error: methodFor("error"),
    fatal: methodFor("fatal"),
    silent() {},
    child(bindings, given) {
      const options = given ? checkChildOptions(given) : {};
      if (options.customLevels)
        checkCustomLevels(options.customLevels, (name) => name in pino && numberOf(name) === Infinity);
      const joined = given ? settingsWith(settings, options) : settings;
      const added = options.formatters?.bindings?.(bindings as never) ?? bindings;
      const child = create(
        { ...family, parentLevel: setLevel },
        joined,
        joinFields(bound, serialize(Object(added), joined.serializers)),
        options.level,
      );
      child.onChild = pino.onChild;
      pino.onChild(child);
      return child as never;
    },
    onChild() {},
    bindings: () => ({ ...bound }),
    setBindings(bindings) {
      bound = joinFields(bound, serialize(Object(bindings), settings.serializers));
    },
    isLevelEnabled,
    flush(done) {
      const flushed = flushLogger();
      if (busySinks().size > 0) flushed.then(() => done?.());
      else done?.();
    },
  };
  for (const name in settings.customLevels) Reflect.set(members, name, methodFor(name));
  const pino: PinoLogger = Object.setPrototypeOf(members, family.prototype);
  return pino;
}

/**
 * A logger of pino's shape, for Fastify, pino-http and others that ask for one. Its records go through `logger`, in the
 * same formats. `trace` is written as `debug` and `fatal` as `critical`, and the field `err` is the record's error.
 *
 * @throws `INVALID_INPUT` for anything but a logger from `getLogger`; `INVALID_OPTION` when a level is set that is not
 * known, or a child gets a bad `redact` or `customLevels`.
 * @example
 * ```ts
 * asPino(getLogger("http")).child({ reqId: "r-1" }).warn({ ms: 900 }, "Slow %s", "request");
 * ```
 */
export function asPino(logger: Logger): PinoLogger {
  if (!isRecord(logger) || !isLogger(logger)) throw invalidArgument(logger, "a logger from getLogger");
  return create(
    { logger, prototype: basePrototype(), parentLevel: () => undefined },
    { serializers: {}, msgPrefix: "", redactions: [], customLevels: {}, levels: levelsWith() },
    boundFields(logger),
  );
}
