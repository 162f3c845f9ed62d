import { setOwn } from "@sundry/core/internal";
import type { Line } from "../text/line.js";
import { type ContextOptions, isContextValue } from "../value/ctx.js";
import { jsonText } from "../value/json-text.js";
import { isRenderable } from "../value/renderable.js";
import { describeThrown, type IsSecret, isError, REDACTED, snapshot } from "../value/snapshot.js";
import type { Level } from "./level.js";
import type { ErrorData, LogRecord, Origin } from "./log-record.js";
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

/** Sorts the arguments of a call into a record. Nothing that they do makes it throw. */
export class RecordBuilder {
  readonly #settings: RecordSettings;
  readonly #context: Record<string, unknown> = {};
  #display: Record<string, ContextOptions> | undefined;
  #message = "";
  #error: ErrorData | undefined;
  #details: Line[] | undefined;

  constructor(settings: RecordSettings) {
    this.#settings = settings;
  }

  #fieldValue(key: string, value: unknown): unknown {
    const { isSecret } = this.#settings;
    if (typeof value === "object" && value !== null && isContextValue(value)) {
      this.#display ??= Object.create(null) as Record<string, ContextOptions>;
      this.#display[key] = value.options;
    } else if (this.#display) delete this.#display[key];
    if (isSecret?.(key)) return REDACTED;
    const isPlain = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
    return isPlain ? value : snapshot(value, isSecret);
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

  #append(text: string): void {
    this.#message += this.#message === "" ? text : ` ${text}`;
  }

  #add(value: unknown): void {
    const { isSecret, width } = this.#settings;
    if (typeof value !== "object" || value === null) this.#append(valueText(snapshot(value)));
    else if (isRenderable(value))
      this.#details = [...(this.#details ?? []), ...value.draw({ width: width(), isSecret })];
    else if (isFields(value)) this.addFields(value);
    else if (!this.#error && isError(value)) this.#error = snapshot(value, isSecret) as ErrorData;
    else this.#append(valueText(snapshot(value, isSecret)));
  }

  /** Fills the placeholders of the first argument, and gives the place of the first one that is left. */
  #fill(template: string, args: readonly unknown[]): number {
    let next = 1;
    this.#message = template.replace(/%[sdifjoO%]/g, (found) => {
      if (found === "%%") return "%";
      if (next >= args.length) return found;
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
      message: this.#message || (this.#error?.message ?? ""),
      context: this.#context,
      display: this.#display,
      error: this.#error,
      details: this.#details,
      origin,
    };
  }
}
