import type { Line } from "../text/line.js";
import type { ContextOptions } from "../value/context-value.js";
import type { Level } from "./level.js";

/** An error as plain data, with its own properties, such as `code`. */
export interface ErrorData {
  readonly name: string;
  readonly message: string;
  readonly stack: string;
  readonly cause?: unknown;
  readonly errors?: unknown;
  readonly [property: string]: unknown;
}

/** Where a record was made. It is there from `verbose: 1` on. */
export interface Origin {
  readonly pid?: number;
  readonly thread?: number;
  /** As `file:line`, from `verbose: 2` on. */
  readonly callSite?: string | undefined;
}

/** How the text layouts show a field. */
export interface FieldDisplay extends ContextOptions {
  /** Of a renderable, which is drawn below the record. */
  readonly lines?: readonly Line[] | undefined;
}

/** One call to a logger. Its values are redacted, plain copies with no cycles. */
export interface LogRecord {
  /** In milliseconds since 1970. */
  readonly time: number;
  readonly level: Level;
  readonly logger: string;
  readonly message: string;
  readonly context: Readonly<Record<string, unknown>>;
  /** How to show the fields that came from `ctx`, and those that are renderables. */
  readonly display: Readonly<Record<string, FieldDisplay>> | undefined;
  readonly error: ErrorData | undefined;
  /** The lines of its renderables. */
  readonly details: readonly Line[] | undefined;
  readonly origin: Origin | undefined;
}

/** Goes by shape, so that it also holds for a record from another process. */
export function isErrorData(value: unknown): value is ErrorData {
  const { name, message, stack } = Object(value);
  return typeof stack === "string" && typeof name === "string" && typeof message === "string";
}
