import { isSundryError } from "@sundry/core";
import type { Declarations } from "../declare/declarations.js";
import { layersOf } from "../schema/inspect.js";
import { nameKey } from "../source/names.js";
import type { Opened } from "../source/open-sources.js";
import type { Callable } from "./call-with-inputs.js";
import { InputError } from "./input-error.js";
import { resolveEach, resolveInputs } from "./resolve-inputs.js";
import { Search } from "./search.js";
import { isPlain } from "./secrets.js";
import { readUnknownKeys } from "./unknown-keys.js";

/**
 * What a method's source shows of its first parameter. Minifiers keep both destructuring and the names of properties.
 * One that is a plain name may be meant for something else, as in `greet(name = "world")` or `save(document)`.
 */
function firstParameter(method: Callable, keys: Iterable<string>) {
  const source = Function.prototype.toString.call(method);
  const [, name, fallback] = /^[^(]*\(\s*([\w$]+)\s*(=(?!\s*\{\s*\}))?/.exec(source) ?? [];
  const isForInputs = !name || [...keys].some((key) => source.includes(key));
  return {
    isForInputs,
    hasOwnDefault: Boolean(fallback) && (!isForInputs || /^[^=]*=\s*["'`\d[!-]/.test(source)),
  };
}

/** Whether a method starts as `get({ port })` does. This only ever decides a warning. */
export const destructuresArgument = (method: Callable) =>
  /^[^(]*\(\s*\{/.test(Function.prototype.toString.call(method));

/** Gives a function that resolves one input. Rules across inputs are checked too, where all of those are there. */
function resolver(
  declarations: Declarations,
  sources: () => Opened,
  args: object,
  filled: readonly string[],
) {
  const { inputs, whole } = declarations;
  const layers = whole ? layersOf(whole).map((layer) => layer._zod.def) : [];
  const isTransformed = layers.some(({ type }) => type === "pipe");
  let needsAll = isTransformed || layers.some(({ checks }) => checks?.length);
  let all: Record<string, unknown> | undefined;
  return (key: string): unknown => {
    try {
      if (needsAll) all ??= resolveInputs(declarations, sources(), args, filled);
    } catch (error) {
      if (isTransformed || !isSundryError(error, "MISSING_INPUT")) throw error;
      needsAll = false;
    }
    if (all) return all[key];
    const search = new Search(inputs, sources(), args, filled);
    const outcome = resolveEach(
      inputs.filter(([known]) => known === key),
      search,
    )[0]!;
    const outcomes = [outcome, ...readUnknownKeys(declarations, search).map(([, unknown]) => unknown)];
    const issues = outcomes.flatMap((each) => each.issues ?? []);
    if (outcome.issues || issues.length > 0) throw new InputError(issues);
    return outcome.value;
  };
}

/**
 * A view of the arguments, on which an input is resolved when it is read. It lists the inputs among its keys only when
 * the arguments are nothing but inputs, so that a method which copies or saves some other object adds no secret to it.
 */
function viewOf(
  args: object,
  keys: ReadonlySet<string>,
  listsInputs: boolean,
  resolve: (key: string) => unknown,
): object {
  const values = new Map<unknown, unknown>();
  const isInput = (key: string | symbol): key is string => keys.has(key as string);
  const readInput = (key: string) => (values.has(key) ? values : values.set(key, resolve(key))).get(key);
  // A proxy may not show other values than a frozen target has.
  return new Proxy(Object.isExtensible(args) ? args : { ...args }, {
    get: (target, key) => (isInput(key) ? readInput(key) : Reflect.get(target, key)),
    set(target, key, value) {
      if (isInput(key)) values.set(key, value);
      return Reflect.set(target, key, value);
    },
    has: (target, key) => key in target || (listsInputs && isInput(key)),
    ownKeys: (target) => [...new Set([...(listsInputs ? keys : []), ...Reflect.ownKeys(target)])],
    getOwnPropertyDescriptor: (target, key) =>
      Reflect.getOwnPropertyDescriptor(target, key) ??
      (listsInputs && isInput(key)
        ? { get: () => readInput(key), enumerable: true, configurable: true }
        : undefined),
  });
}

/**
 * Wraps a method so that its first argument has every input that the method reads, and needs no other. An argument
 * that is not a plain object goes through as it is. `filled` names the keys that another wrapper has set already.
 */
export function fillingOnRead(
  method: Callable,
  declarations: Declarations,
  sourcesOf: (self: unknown) => Opened,
  filled: readonly string[] = [],
): Callable {
  const keys = new Set(declarations.inputs.map(([key]) => key).filter((key) => !filled.includes(key)));
  const known = new Set([...keys, ...filled].map(nameKey));
  const { isForInputs, hasOwnDefault } = firstParameter(method, keys);
  if (hasOwnDefault) return method;
  function wrapper(this: unknown, args: unknown = {}, ...rest: never[]): unknown {
    if (!isPlain(args)) return method.call(this, args as never, ...rest);
    const listsInputs = Object.keys(args).every((key) => known.has(nameKey(key)));
    if (!listsInputs && !isForInputs) return method.call(this, args as never, ...rest);
    const view = viewOf(
      args,
      keys,
      listsInputs,
      resolver(declarations, () => sourcesOf(this), args, filled),
    );
    return method.call(this, view as never, ...rest);
  }
  return Object.defineProperties(wrapper, {
    name: { value: method.name },
    [Symbol.toStringTag]: { value: Reflect.get(method, Symbol.toStringTag) },
  });
}
