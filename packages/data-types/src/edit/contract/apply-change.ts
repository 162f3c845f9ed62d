// A short arrow returns the value of its one statement: `(c) => (c.port = 80)` returns 80. Taken at its word, that would
// put `80` in place of the whole file. This file decides whether what a change returned is the new document.
import { advised, invalidOption, isPromise, warnOfMistake } from "@sundry/core/internal";
import { expectArgument } from "../../value/expect-argument.js";
import { isPlainObject } from "../../value/is-plain-object.js";
import { type Fields, isCollection, isSame, valuesIn } from "../match/compare.js";
import { callsSplice, onlyReads } from "./only-reads.js";
import type { EditOptions } from "./options.js";

type Scalar = string | number | bigint | boolean | null | undefined;

/** The types of the values within `Value`, down to the eighth level. */
type Within<Value, Levels extends unknown[] = []> = Levels["length"] extends 8
  ? never
  : Value extends readonly (infer Item)[]
    ? Item | Within<Item, [...Levels, 0]>
    : Value extends object
      ? Value[keyof Value] | Within<Value[keyof Value], [...Levels, 0]>
      : never;

/** Gets the decoded value, and changes it or returns another. A change in one expression may return a part or a scalar. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` is one that gives `void`
export type Change<Value> = (value: Value) => NoInfer<Value | Within<Value>> | Scalar | void;

/** A call of the change, with what is known of its argument from before and after it. */
interface Call {
  readonly change: (value: never) => unknown;
  readonly result: unknown;
  /** The argument, as the change left it. */
  readonly document: Fields | unknown[];
  readonly hasChanged: boolean;
  /** Each object that is or was within the document. */
  readonly parts: ReadonlySet<unknown>;
  /** Each list of the document, with the items that it had. */
  readonly oldItems: ReadonlyMap<unknown[], unknown[]>;
}

const isScalar = (value: unknown) => Object(value) !== value;

const holdsAt = (list: readonly unknown[], start: number, items: readonly unknown[]) =>
  items.every((item, index) => Object.is(item, list[start + index]));

/** Whether `items` are what `splice` would return if it made `now` out of `old`. */
function wereSplicedOut(
  items: readonly unknown[],
  old: readonly unknown[],
  now: readonly unknown[],
): boolean {
  let sameAtStart = 0;
  let sameAtEnd = 0;
  const shorter = Math.min(old.length, now.length);
  while (sameAtStart < shorter && Object.is(old[sameAtStart], now[sameAtStart])) sameAtStart++;
  while (sameAtEnd < shorter && Object.is(old.at(-1 - sameAtEnd), now.at(-1 - sameAtEnd))) sameAtEnd++;
  const kept = old.length - items.length;
  if (kept > now.length) return false;
  for (let start = Math.max(0, kept - sameAtEnd); start <= Math.min(kept, sameAtStart); start++)
    if (holdsAt(old, start, items)) return true;
  return false;
}

function isResultOfSplice(items: readonly unknown[], { document, oldItems, change }: Call): boolean {
  return [...oldItems].some(([list, old]) => {
    const isUntouched = list.length === old.length && holdsAt(list, 0, old);
    return (!isUntouched || (list === document && callsSplice(change))) && wereSplicedOut(items, old, list);
  });
}

/** Whether a new list has what a document that is a list has: some of its own items, or scalars as it does. */
function isLikeDocument(items: readonly unknown[], { document, oldItems }: Call): boolean {
  if (!Array.isArray(document)) return false;
  const own = new Set([...oldItems.get(document)!, ...document]);
  const takesScalars = own.size === 0 || [...own].some((item) => item !== null && isScalar(item));
  return items.some((item) => (isScalar(item) ? takesScalars : own.has(item)));
}

/** Whether a new object has a key of the document, or holds some of it. A report such as `{ changed: true }` does not. */
function isMadeFromDocument(result: Fields, before: unknown, { document, parts }: Call): boolean {
  const keys = Object.keys(result);
  return (
    keys.length === 0 ||
    Object.keys(document).length === 0 ||
    keys.some((key) => Object.hasOwn(document, key) || Object.hasOwn(before as Fields, key)) ||
    [...valuesIn(result)].some((value) => parts.has(value))
  );
}

/** What the result is, going by values alone. A by-product is what a statement that edits could have returned. */
function classify(call: Call, before: unknown): "document" | "by-product" | "unclear" {
  const { result, document, hasChanged, parts } = call;
  if (isScalar(result) || parts.has(result)) return "by-product";
  if (isPlainObject(result))
    return !hasChanged || isMadeFromDocument(result, before, call) ? "document" : "unclear";
  if (!Array.isArray(result)) return "document";
  if (isResultOfSplice(result, call)) return "by-product";
  const holdsNewValue = result.some((item) => item === document || !(isScalar(item) || parts.has(item)));
  return holdsNewValue || isLikeDocument(result, call) ? "document" : "unclear";
}

function warnOfDoubt({ result, parts }: Call, keepsEdit: boolean, options: EditOptions): void {
  const kind = parts.has(result)
    ? "a part of the document"
    : Array.isArray(result)
      ? "a list"
      : isScalar(result)
        ? "a single value"
        : "an unrelated object";
  const outcome = keepsEdit ? "Only what it did to its argument was kept" : "Nothing was changed";
  warnOfMistake(options, {
    reason: "unclear-change",
    ...advised(
      `The change returned ${kind}, which may not be meant as the whole document. ${outcome}.`,
      'Return nothing, or pass returnValue: "ignore" or "replace".',
    ),
    option: "returnValue",
    choices: ["ignore", "replace"],
  });
}

/** Returns what `change` makes of `document`, which is a copy of `before`. */
export function applyChange<Value>(
  change: Change<Value>,
  document: unknown,
  before: unknown,
  options: EditOptions,
): unknown {
  const { returnValue } = options;
  if (returnValue !== undefined && returnValue !== "replace" && returnValue !== "ignore")
    throw invalidOption("returnValue", returnValue, '"replace" or "ignore"');
  const oldParts = [...valuesIn(document)];
  const oldItems = new Map(oldParts.filter((part) => Array.isArray(part)).map((list) => [list, [...list]]));
  const result: unknown = change(document as Value);
  expectArgument(!isPromise(result), "a change that is not async");
  if (result === undefined || result === document || returnValue === "ignore") return document;
  // A scalar cannot be changed in place, so the result is all that the change can mean.
  if (returnValue === "replace" || !isCollection(document)) return result;

  const hasChanged = !isSame(before, document);
  const parts = new Set([...oldParts, ...valuesIn(document)]);
  const call = { change, result, document, hasChanged, parts, oldItems };
  const kind = classify(call, before);
  if (kind === "document" || (!hasChanged && onlyReads(change))) return result;
  // A list such as that of `c.items.map((item) => (item.on = true))` comes with an edit that was meant.
  const keepsEdit = hasChanged && !(kind === "unclear" && isPlainObject(result));
  if (kind === "unclear" || !hasChanged) warnOfDoubt(call, keepsEdit, options);
  return keepsEdit || !hasChanged ? document : before;
}
