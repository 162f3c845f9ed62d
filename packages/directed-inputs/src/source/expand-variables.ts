// The syntax is dotenv-expand's, and a test compares the two. That package runs the command in `$(…)`, and cannot see
// single quotes.
import { SundryError } from "@sundry/core";

const MAX_LENGTH = 16_777_216;
const MAX_DEPTH = 200;

/** Where a value's references lead. */
export interface Scope {
  /** The value of a variable, which may have to be expanded too, at this depth. */
  lookUp(name: string, depth: number): string | undefined;
  /** Called for a reference that has neither a value nor a default. */
  onUnset(): void;
}

const tooLarge = (what: string) =>
  new SundryError("LIMIT_EXCEEDED", `A value in a .env file ${what}.`, { reason: "too-large" });

/** The place of each `}` by that of its `{`. */
function closingBraces(text: string): Map<number, number> {
  const closing = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g))
    if (brace === "{") open.push(index);
    else if (open.length > 0) closing.set(open.pop()!, index);
  return closing;
}

/** `NAME`, `NAME:-default` or `NAME:+alternative`. Without the colon, an empty variable counts as set. */
function evaluate(expression: string, scope: Scope, depth: number): string {
  const operator = /(:?)([-+])/.exec(expression);
  const value = scope.lookUp(expression.slice(0, operator?.index), depth);
  if (!operator) {
    if (value === undefined) scope.onUnset();
    return value ?? "";
  }
  const isSet = operator[1] ? Boolean(value) : value !== undefined;
  const word = () => expandVariables(expression.slice(operator.index + operator[0].length), scope, depth);
  if (operator[2] === "+") return isSet ? word() : "";
  return isSet ? value! : word();
}

/** Replaces each `$NAME` and `${…}`, and `\$` by `$`. What a variable holds is not searched again. */
export function expandVariables(text: string, scope: Scope, depth = 0): string {
  if (depth > MAX_DEPTH) throw tooLarge(`leads through over ${MAX_DEPTH} variables`);
  const closing = closingBraces(text);
  let result = "";
  let done = 0;
  for (const { 0: found, 1: name, index } of text.matchAll(/\\\$|\$([A-Za-z_]\w*)|\$\{(?!\})/g)) {
    const last = found === "${" ? closing.get(index + 1) : index + found.length - 1;
    if (index < done || last === undefined) continue;
    result += text.slice(done, index);
    result += found === "\\$" ? "$" : evaluate(name ?? text.slice(index + 2, last), scope, depth + 1);
    done = last + 1;
    if (result.length > MAX_LENGTH) throw tooLarge("expands to over 16 million characters");
  }
  return result + text.slice(done);
}

/** Whether text seems to refer to a variable. A `$` in a password or a hash is seldom followed by a variable's name. */
export function hasReference(text: string, isVariable: (name: string) => boolean): boolean {
  return [...text.matchAll(/(?<!\\)\$(?:\{[\w.]+[-+:}]|([A-Za-z_]\w*))/g)].some(
    ([, name]) => name === undefined || /^[A-Z][A-Z\d_]+$/.test(name) || isVariable(name),
  );
}
