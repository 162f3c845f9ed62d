import { advised, quote, warnOfMistake } from "@sundry/core/internal";
import { OPTIONS } from "../context/get-input-context.js";
import type { InputShape, ObjectShape } from "../declare/config.js";
import { type Declarations, declarationsOf } from "../declare/declarations.js";
import type { Callable } from "../resolve/call-with-inputs.js";
import { destructuresArgument, fillingOnRead } from "../resolve/fill-on-read.js";
import { openSources } from "../source/open-sources.js";
import { checkOptions, type SourceOptions, sourceOptionNames } from "../source/options.js";
import { sourcesOf, unwrap, wrapMethod } from "./wrap-method.js";

type Class = abstract new (...args: never) => unknown;

export interface DirectedInputsOptions extends SourceOptions {
  /** Inputs for the first argument of each of the class's own methods. A method needs only those that it reads. */
  readonly shape?: InputShape | ObjectShape | undefined;
}

function* ownMethods(holder: object): Generator<[key: string | symbol, method: Callable]> {
  for (const key of Reflect.ownKeys(holder)) {
    const { value } = Object.getOwnPropertyDescriptor(holder, key)!;
    if (typeof value !== "function" || key === "constructor") continue;
    // A static field may hold a class, which alone has a read-only `prototype`.
    if (Object.getOwnPropertyDescriptor(value, "prototype")?.writable !== false) yield [key, value];
  }
}

function fillMethods(holder: object, declarations: Declarations): void {
  for (const [key, value] of ownMethods(holder)) {
    const { method, inputs } = unwrap(value);
    const filling = fillingOnRead(
      method,
      declarations,
      sourcesOf,
      inputs.map(([name]) => name),
    );
    Object.defineProperty(holder, key, { value: wrapMethod(filling, inputs) });
  }
}

/** The methods of a class and of the classes that it extends, static ones included. */
function* methodsOf(target: Class): Generator<Callable> {
  for (let owner = target; owner?.prototype; owner = Object.getPrototypeOf(owner))
    for (const holder of [owner, owner.prototype]) for (const [, method] of ownMethods(holder)) yield method;
}

/** A class with no shape and no `@inputConfig` may read its inputs through `getInputContext`, unless it waits for arguments. */
function warnIfNothingIsFilled(target: Class, options: DirectedInputsOptions): void {
  const methods = [...methodsOf(target)];
  const inherited: DirectedInputsOptions | undefined = Reflect.get(target, OPTIONS);
  if (inherited?.shape || methods.some((method) => unwrap(method).inputs.length > 0)) return;
  const waiting = methods.find(destructuresArgument);
  if (waiting)
    warnOfMistake(options, {
      reason: "nothing-to-fill",
      ...advised(
        `@directedInputs fills no argument of the method ${quote(waiting.name)}, since no input is declared.`,
        "Pass shape, or add @inputConfig to the method.",
      ),
      option: "shape",
    });
}

/**
 * Sets where the inputs of a class's methods come from. It works bare or with options, as a standard decorator and
 * under `experimentalDecorators`. Subclasses inherit it.
 *
 * @throws `INVALID_OPTION` for a bad option.
 * @example
 * ```ts
 * @directedInputs({ env: { APP_REGION: "eu" }, envPrefix: "APP_" })
 * class Job {}
 * getInputContext(new Job()).get("region"); // => "eu"
 * ```
 */
export function directedInputs(target: Class, context?: ClassDecoratorContext): void;
export function directedInputs(
  options?: DirectedInputsOptions,
): (target: Class, context?: ClassDecoratorContext) => void;
export function directedInputs(first?: Class | DirectedInputsOptions): unknown {
  const options = checkOptions(typeof first === "function" ? undefined : first, () => ({
    ...sourceOptionNames(),
    shape: "schema",
  }));
  openSources(options);
  const declarations = options.shape === undefined ? undefined : declarationsOf(options.shape);
  function decorate(target: Class): void {
    if (!declarations) warnIfNothingIsFilled(target, options);
    Object.defineProperty(target, OPTIONS, { value: options, configurable: true });
    if (declarations) for (const holder of [target, target.prototype]) fillMethods(holder, declarations);
  }
  return typeof first === "function" ? decorate(first) : decorate;
}
