import type { WarningOptions } from "@sundry/core";

/** Takes fields or an error and then a message, or a message alone. Further arguments fill its placeholders. */
export type PinoLogMethod = (first?: unknown, ...rest: unknown[]) => void;

export interface PinoChildOptions extends WarningOptions {
  /** In place of the parent's. */
  readonly level?: string | undefined;
  /** By key, what to log in place of a field's value. They join the parent's. */
  readonly serializers?: Readonly<Record<string, (value: never) => unknown>> | undefined;
  /** Keys and paths to hide, beside the parent's and those of the set-up. */
  readonly redact?:
    | readonly string[]
    | {
        readonly paths: readonly string[];
        /** What stands in place of a hidden value, or a function from the value and its path to that. */
        readonly censor?: unknown;
        /** Leaves the hidden keys out. */
        readonly remove?: boolean | undefined;
      }
    | undefined;
  /** Goes before each message, after the parent's. */
  readonly msgPrefix?: string | undefined;
  /** More levels, each with its number and a method of its name. A record gets the nearest of our levels below it. */
  readonly customLevels?: Readonly<Record<string, number>> | undefined;
  readonly formatters?:
    | {
        /** Changes the fields of each call. */
        readonly log?: ((fields: never) => object) | undefined;
        /** Changes this child's bindings. */
        readonly bindings?: ((bindings: never) => object) | undefined;
        /** Has no effect, and gives a warning. `serialize` of `initLogger` shapes a record. */
        readonly level?: unknown;
      }
    | undefined;
}

export interface PinoLevels {
  readonly values: Record<string, number>;
  readonly labels: Record<number, string>;
}

/** The methods of Node's `EventEmitter`, whose own declarations would ask every user for Node's. A browser has none. */
interface Emitter {
  on(event: string | symbol, listener: (...args: never[]) => void): this;
  once: this["on"];
  off: this["on"];
  addListener: this["on"];
  prependListener: this["on"];
  prependOnceListener: this["on"];
  removeListener: this["on"];
  removeAllListeners(event?: string | symbol): this;
  setMaxListeners(count: number): this;
  getMaxListeners(): number;
  listeners(event: string | symbol): ((...args: unknown[]) => void)[];
  rawListeners: this["listeners"];
  listenerCount(event: string | symbol): number;
  eventNames(): (string | symbol)[];
  emit(event: string | symbol, ...args: unknown[]): boolean;
}

type Methods<Level extends string> = { [Name in Level]: PinoLogMethod };

/** It emits `level-change`, as pino's logger does. `Custom` names its custom levels. */
export interface PinoLogger<Custom extends string = never> extends Emitter {
  // biome-ignore lint/suspicious/noExplicitAny: pino-http's types take every member's name for a level, which only `any` satisfies.
  readonly [customLevel: string]: any;
  /** By default that of the set-up. To set it affects this logger and the children that have none of their own. */
  level: string;
  readonly trace: PinoLogMethod;
  readonly debug: PinoLogMethod;
  readonly info: PinoLogMethod;
  readonly warn: PinoLogMethod;
  readonly error: PinoLogMethod;
  readonly fatal: PinoLogMethod;
  readonly silent: PinoLogMethod;
  readonly levelVal: number;
  readonly levels: PinoLevels;
  readonly customLevels: { [Name in string | Custom]: number } & { [Name in Custom]: number };
  readonly useOnlyCustomLevels: boolean;
  readonly useLevelLabels: boolean;
  readonly version: string;
  readonly msgPrefix: string | undefined;
  child<Added extends string = never>(
    bindings: object,
    options?: PinoChildOptions & { readonly customLevels?: Readonly<Record<Added, number>> | undefined },
  ): PinoLogger<Custom | Added> & Methods<Custom | Added> & Methods<string | Added>;
  /** Is called with each new child, and with their children. */
  onChild(child: unknown): void;
  setBindings(bindings: object): void;
  bindings(): Record<string, unknown>;
  isLevelEnabled(level: string): boolean;
  flush(done?: () => void): void;
}
