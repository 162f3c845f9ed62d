import { invalidOption, setOwn } from "@sundry/core/internal";
import type { LogRecord } from "../record/log-record.js";
import { type IsSecret, REDACTED } from "../value/redaction.js";
import { secretTest } from "../value/secret-test.js";
import { snapshot } from "../value/snapshot.js";
import type { PinoChildOptions } from "./types.js";

/** The option `redact` of one child. */
export interface Redaction {
  readonly isHidden: IsSecret;
  /** Text or a function for what stands in place of a hidden value. */
  readonly censor: unknown;
  readonly remove: boolean | undefined;
}

export function redactionOf(redact: NonNullable<PinoChildOptions["redact"]>): Redaction | undefined {
  const { paths, censor, remove } = Object(Array.isArray(redact) ? { paths: redact } : redact);
  if (!Array.isArray(paths) || paths.some((path) => typeof path !== "string"))
    throw invalidOption("redact", redact, "a list of paths, or an object with such a list as paths");
  const isHidden = secretTest(paths);
  return isHidden && { isHidden, censor, remove };
}

/**
 * Applies `censor` and `remove` to a record, whose values are hidden already. So a value that they cannot reach, as
 * within text, stays hidden. `given` has the fields as they were logged, and `isSecret` is the test of the set-up.
 */
export function censorRecord(
  { context, error }: LogRecord,
  given: () => object,
  { isHidden, censor, remove }: Redaction,
  isSecret: IsSecret | undefined,
): void {
  if (censor === undefined && !remove) return;

  function replacement(path: readonly string[]): unknown {
    if (typeof censor !== "function") return snapshot(censor);
    if (isSecret?.(path.at(-1)!, path.slice(0, -1))) return REDACTED;
    try {
      const original = path.reduce<unknown>((holder, key) => Object(holder)[key], given());
      return snapshot(censor(original, path), isSecret);
    } catch {
      // What it throws may quote the value.
      return REDACTED;
    }
  }

  function visit(holder: unknown, parents: readonly string[]): void {
    if (typeof holder !== "object" || holder === null) return;
    for (const [key, value] of Object.entries(holder)) {
      if (value !== REDACTED || !isHidden(key, parents)) visit(value, [...parents, key]);
      // The formats need these three of an error as text.
      else if (holder === error && /^(?:name|message|stack)$/.test(key))
        setOwn(holder as Record<string, unknown>, key, remove ? "" : String(replacement(["err", key])));
      else if (remove) Reflect.deleteProperty(holder, key);
      else setOwn(holder as Record<string, unknown>, key, replacement([...parents, key]));
    }
  }
  visit(context, []);
  visit(error, ["err"]);
}
