import { isDate, isError, setOwn, tagOf } from "@sundry/core/internal";
import { type Line, plainText } from "../text/line.js";
import { isContextValue } from "../value/context-value.js";
import { holdsHeaders } from "../value/credentials.js";
import { unwrapEvent } from "../value/event.js";
import { jsonText } from "../value/json-text.js";
import {
  aloneOrBelow,
  type IsSecret,
  REDACTED,
  redactNumber,
  redactText,
  textRules,
} from "../value/redaction.js";
import { isRenderable } from "../value/renderable.js";
import { bytesAsText, describeThrown, snapshot } from "../value/snapshot.js";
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

/** Whether a text may be JSON or lines of headers, whose secrets depend on its key. */
const isStructured = (key: string, text: string) =>
  text.includes(":") && (/^\s*[[{]/.test(text) || holdsHeaders(key));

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

/** The error that an argument is, or that it carries as an event. */
function errorIn(value: unknown): Error | undefined {
  try {
    const carried = typeof value === "object" && value !== null ? unwrapEvent(value) : undefined;
    return isError(carried) ? carried : undefined;
  } catch {
    return undefined;
  }
}

/** For `%s`: the text of bytes, or of an object with a `toString` of its own. Other values stay as they are. */
function ownText(value: unknown): unknown {
  try {
    if (typeof value !== "object" || Array.isArray(value) || isError(value) || isDate(value)) return value;
    if (ArrayBuffer.isView(value)) return bytesAsText(value) ?? value;
    const text = String(value);
    return text.startsWith("[object ") ? value : text;
  } catch {
    return value;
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
  /** The errors among the arguments. The first is the record's own. */
  #errors: Error[] | undefined;
  #details: Line[] | undefined;

  constructor(settings: RecordSettings) {
    this.#settings = settings;
    textRules().refreshValues?.();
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
    if (typeof value === "string" && !isStructured(key, value)) return redactText(value, isSecret);
    if (typeof value === "number") return redactNumber(value);
    if (typeof value === "boolean") return value;
    if (!isObject || !isRenderable(value)) return snapshot(value, isSecret, key);
    const lines = value.draw({ width: width(), isSecret: aloneOrBelow(isSecret, [key]) });
    this.#show(key, { lines });
    return plainText(lines);
  }

  /** Later fields beat earlier ones. */
  addFields(fields: object | undefined): void {
    const { hideValues } = textRules();
    for (const key in fields) {
      const name = hideValues ? hideValues(key) : key;
      try {
        setOwn(this.#context, name, this.#fieldValue(key, (fields as Record<string, unknown>)[key]));
      } catch (thrown) {
        setOwn(this.#context, name, redactText(describeThrown(thrown), this.#settings.isSecret));
      }
    }
  }

  /** The first error is the record's own. Later ones become the fields `error2`, `error3` and so on. */
  setError(error: Error): void {
    this.#errors ??= [];
    if (!this.#errors.includes(error)) this.#errors.push(error);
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
    else {
      const error = errorIn(value);
      if (!error || this.#errors) this.#append(valueText(snapshot(value, isSecret)));
      if (error) this.setError(error);
    }
  }

  /** Fills the placeholders of the first argument, and gives the place of the first one that is left. */
  #fill(template: string, args: readonly unknown[]): number {
    let next = 1;
    this.#message = template.replace(/%[sdifjoO%]/g, (found, at: number) => {
      if (found === "%%") return "%";
      // In `/wiki/%d0%b1` and `50%done` it is no placeholder, and what follows is the error or the fields.
      if (next >= args.length || (/[dif]/.test(found) && isObjectArgument(args[next]))) return found;
      // Nor is it one in `LIKE '%son%'`, unless the argument is meant to stand within a word.
      if (/\w/.test(template[at + 2] ?? "") && errorIn(args[next])) return found;
      const given = args[next++];
      const value = snapshot(found === "%s" ? ownText(given) : given, this.#settings.isSecret);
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
    const filled = next;
    for (; next < args.length; next++) {
      try {
        this.#add(args[next]);
      } catch (thrown) {
        this.#append(describeThrown(thrown));
      }
    }
    // A placeholder shows only an error's name and message.
    for (let index = 1; index < filled; index++) {
      const error = errorIn(args[index]);
      if (error) this.setError(error);
    }
  }

  build(level: Level, logger: string, origin?: Origin): LogRecord {
    const { isSecret } = this.#settings;
    const errors = this.#errors?.map((error) => errorSnapshot(error, isSecret));
    for (let index = 1; errors && index < errors.length; index++)
      this.#context[`error${index + 1}`] ??= errors[index];
    return {
      time: Date.now(),
      level,
      logger,
      message: redactText(this.#message, isSecret) || (errors?.[0]?.message ?? ""),
      context: this.#context,
      display: this.#display,
      error: errors?.[0],
      details: this.#details,
      origin,
    };
  }
}
