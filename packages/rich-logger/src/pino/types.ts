/** Takes fields or an error and then a message, or a message alone. Further arguments fill its placeholders. */
export type PinoLogMethod = (first?: unknown, ...rest: unknown[]) => void;

export interface PinoChildOptions {
  /** In place of the parent's. */
  readonly level?: string | undefined;
  /** By key, what to log in place of a field's value. They join the parent's. */
  readonly serializers?: Readonly<Record<string, (value: never) => unknown>> | undefined;
  /** Keys and paths to hide, beside the parent's and those of the set-up. */
  readonly redact?: readonly string[] | { readonly paths: readonly string[] } | undefined;
  /** Goes before each message, after the parent's. */
  readonly msgPrefix?: string | undefined;
}

export interface PinoLogger {
  /** By default that of the set-up. To set it affects this logger and the children that have none of their own. */
  level: string;
  readonly trace: PinoLogMethod;
  readonly debug: PinoLogMethod;
  readonly info: PinoLogMethod;
  readonly warn: PinoLogMethod;
  readonly error: PinoLogMethod;
  readonly fatal: PinoLogMethod;
  readonly silent: PinoLogMethod;
  child(bindings: object, options?: PinoChildOptions): PinoLogger;
  bindings(): Record<string, unknown>;
  isLevelEnabled(level: string): boolean;
  flush(done?: () => void): void;
}
