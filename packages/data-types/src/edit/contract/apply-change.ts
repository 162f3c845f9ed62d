import { isPromise } from "@sundry/core/internal";
import { expectArgument } from "../../value/expect-argument.js";
import { isCollection, isSame, valuesIn } from "./compare.js";

/** Gets the decoded value, and changes it or returns another. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` is one that gives `void`
export type Change<Value> = (value: Value) => NoInfer<Value> | void;

const SHORT_ARROW = /^[^{]*?=>\s*(?![\s{])/;
const STATEMENT =
  /^\(*(?:delete\b|Object\.assign\(|[^\s(=?]+\s*(?:\?\?|\|\||&&)?=(?![=>])|[^\s(]+\.(?:sort|reverse)\()/;
const TAKING_OUT = /^[^\s(]+\.(?:splice|pop|shift)\([^()]*\)$/;

/**
 * Whether what `change` gave is only the value of its one statement, as in `(config) => (config.port = 80)`. Taken at
 * its word, that would put `80` in place of the whole file.
 */
function isByProduct(change: unknown, result: unknown, value: unknown, before: unknown): boolean {
  const source = String(change);
  const head = SHORT_ARROW.exec(source)?.[0];
  const isScalar = Object(result) !== result;
  if (isScalar && !isSame(before, value)) return true;
  if (!head) return false;
  const body = source.slice(head.length);
  if (TAKING_OUT.test(body)) return true;
  return (
    (isScalar || new Set(valuesIn(value)).has(result)) && (STATEMENT.test(body) || !isSame(before, value))
  );
}

/** Gives what `change` makes of `value`, which is a copy of `before`. */
export function applyChange<Value>(change: Change<Value>, value: unknown, before: unknown): unknown {
  const result: unknown = change(value as Value);
  expectArgument(!isPromise(result), "a change that is not async");
  const keepsValue =
    result === undefined || (isCollection(value) && isByProduct(change, result, value, before));
  return keepsValue ? value : result;
}
