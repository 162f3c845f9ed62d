import { isError, setOwn, tagOf } from "@sundry/core/internal";
import { type Line, plainText } from "../text/line.js";
import { isContextValue } from "../value/context-value.js";
import { jsonText } from "../value/json-text.js";
import { aloneOrBelow, type IsSecret, REDACTED, redactUrls } from "../value/redaction.js";
import { isRenderable } from "../value/renderable.js";
import { describeThrown, snapshot } from "../value/snapshot.js";
import type { Level } from "./level.js";
import type { ErrorData, FieldDisplay, LogRecord, Origin } from "./log-record.js";
import { valueText } from "./value-text.js";

export interface RecordSettings {
  readonly isSecret: IsSecret | undefined;
  /** The columns that renderables may take. */
  width(): number;
}

function isFields(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return (prototype === null || Object.getPrototypeOf(prototype) === null) && !isContextValue(value);
}

function isObjectArgument(value: unknown): boolean {
  try {
    return (
      typeof value === "object" &&
      value !== null &&
      !isContextValue(value) &&
      !/^(?:Date|Number)$/.test(tagOf(value))
    );
  } catch {
    return true;
  }
}

/** A path in `redact` reaches a record's error under its own key, `error`, and under pino's, `err`. */
export const errorSnapshot = (error: Error, isSecret: IsSecret | undefined) =>
  snapshot(error, aloneOrBelow(isSecret, ["error"], ["err"])) as ErrorData;

/** Sorts the arguments of a call into a record. Nothing that they do makes it throw. */
export class RecordBuilder {
  readonly #settings: RecordSettings;
  readonly #context: Record<string, unknown> = {};
  #display: Record<string, FieldDisplay> | undefined;
  #message = "";
  #error: ErrorData | undefined;
  #details: Line[] | undefined;

  constructor(settings: RecordSettings) {
    this.#settings = settings;
  }

  #show(key: string, display: FieldDisplay): void {
    this.#display ??= Object.create(null) as Record<string, FieldDisplay>;
    this.#display[key] = display;
  }

  #fieldValue(key: string, value: unknown): unknown {
    const { isSecret, width } = this.#settings;
    const isObject = typeof value === "object" && value !== null;
    if (isObject && isContextValue(value)) this.#show(key, value.options);
    else if (this.#display) delete this.#display[key];
    if (isSecret?.(key)) return REDACTED;
    if (typeof value === "string") return redactUrls(value, isSecret);
    if (typeof value === "number" || typeof value === "boolean") return value;
    if (!isObject || !isRenderable(value)) return snapshot(value, isSecret, key);
    const lines = value.draw({ width: width(), isSecret: aloneOrBelow(isSecret, [key]) });
    this.#show(key, { lines });
    return plainText(lines);
  }

  /** Later fields beat earlier ones. */
  addFields(fields: object | undefined): void {
    for (const key in fields) {
      try {
        setOwn(this.#context, key, this.#fieldValue(key, (fields as Record<string, unknown>)[key]));
      } catch (thrown) {
        setOwn(this.#context, key, describeThrown(thrown));
      }
    }
  }

  setError(error: Error): void {
    this.#error = errorSnapshot(error, this.#settings.isSecret);
  }

  #append(text: string): void {
    this.#message += this.#message === "" ? text : ` ${text}`;
  }

  #add(value: unknown): void {
    const { isSecret, width } = this.#settings;
    if (typeof value !== "object" || value === null) this.#append(valueText(snapshot(value, isSecret)));
    else if (isRenderable(value))
      this.#details = [...(this.#details ?? []), ...value.draw({ width: width(), isSecret })];
    else if (isFields(value)) this.addFields(value);
    else if (!this.#error && isError(value)) this.setError(value);
    else this.#append(valueText(snapshot(value, isSecret)));
  }

  /** Fills the placeholders of the first argument, and gives the place of the first one that is left. */
  #fill(template: string, args: readonly unknown[]): number {
    let next = 1;
    this.#message = template.replace(/%[sdifjoO%]/g, (found) => {
      if (found === "%%") return "%";
      // In `/wiki/%d0%b1` and `50%done` it is no placeholder, and what follows is the error or the fields.
      if (next >= args.length || (/[dif]/.test(found) && isObjectArgument(args[next]))) return found;
      const value = snapshot(args[next++], this.#settings.isSecret);
      if (found === "%i" && typeof value === "number") return String(Math.trunc(value));
      return found === "%j" ? jsonText(value) : valueText(value);
    });
    return next;
  }

  addArguments(args: readonly unknown[]): void {
    const first = args[0];
    let next = 0;
    if (typeof first === "string") {
      this.#message = first;
      next = args.length > 1 && first.includes("%") ? this.#fill(first, args) : 1;
    }
    for (; next < args.length; next++) {
      try {
        this.#add(args[next]);
      } catch (thrown) {
        this.#append(describeThrown(thrown));
      }
    }
  }

  build(level: Level, logger: string, origin?: Origin): LogRecord {
    return {
      time: Date.now(),
      level,
      logger,
      message: redactUrls(this.#message, this.#settings.isSecret) || (this.#error?.message ?? ""),
      context: this.#context,
      display: this.#display,
      error: this.#error,
      details: this.#details,
      origin,
    };
  }
}
