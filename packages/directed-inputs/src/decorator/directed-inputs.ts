import { OPTIONS } from "../context/get-input-context.js";
import type { InputShape, ObjectShape } from "../declare/config.js";
import { type Declarations, declarationsOf } from "../declare/declarations.js";
import { fillingOnRead } from "../resolve/fill-on-read.js";
import { openSources } from "../source/open-sources.js";
import type { SourceOptions } from "../source/options.js";
import { sourcesOf, unwrap, wrapMethod } from "./wrap-method.js";

type Class = abstract new (...args: never) => unknown;

export interface DirectedInputsOptions extends SourceOptions {
  /** Inputs for the first argument of each of the class's own methods. A method needs only those that it reads. */
  readonly shape?: InputShape | ObjectShape | undefined;
}

function fillMethods(holder: object, declarations: Declarations): void {
  for (const key of Reflect.ownKeys(holder)) {
    const { value } = Object.getOwnPropertyDescriptor(holder, key)!;
    // A static field may hold a class, which alone has a read-only `prototype`.
    if (
      typeof value !== "function" ||
      Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false ||
      key === "constructor"
    )
      continue;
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
  const options: DirectedInputsOptions = typeof first === "function" ? {} : (first ?? {});
  openSources(options);
  const declarations = options.shape === undefined ? undefined : declarationsOf(options.shape);
  function decorate(target: Class): void {
    Object.defineProperty(target, OPTIONS, { value: options, configurable: true });
    if (declarations) for (const holder of [target, target.prototype]) fillMethods(holder, declarations);
  }
  return typeof first === "function" ? decorate(first) : decorate;
}
