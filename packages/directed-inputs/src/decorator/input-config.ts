import { SundryError } from "@sundry/core";
import { invalidOption, optionsObject } from "@sundry/core/internal";
import type { $ZodType } from "zod/v4/core";
import { storeOf } from "../context/get-input-context.js";
import type { InputConfig } from "../declare/config.js";
import type { Declarations } from "../declare/declarations.js";
import { declareInput } from "../declare/input.js";
import { type Callable, fillingInputs } from "../resolve/call-with-inputs.js";

/** A method decorator of either kind. */
export interface InputDecorator {
  <Method extends (...args: never) => unknown>(method: Method, context: { readonly kind: "method" }): Method;
  <Method>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Method>,
  ): TypedPropertyDescriptor<Method>;
}

/** Stacked decorators make one wrapper, so that one error lists all of a method's inputs. */
const wrapped = /* @__PURE__ */ new WeakMap<
  object,
  { readonly method: Callable; readonly declarations: Declarations }
>();

/**
 * Declares one property of a method's first argument as an input, which each call reads unless it is given.
 *
 * @throws `INVALID_OPTION` for a bad config, or on anything but a method; from a call, what `readInputs` throws.
 * @example
 * ```ts
 * @directedInputs({ env: { REGION: "eu" } })
 * class Job {
 *   @inputConfig("region", { required: true })
 *   run({ region }: { region?: string } = {}) {
 *     return region;
 *   }
 * }
 * new Job().run(); // => "eu"
 * ```
 */
export function inputConfig<Schema extends $ZodType>(
  name: string,
  config?: InputConfig<Schema>,
): InputDecorator {
  if (typeof name !== "string") throw invalidOption("name", name, "a string");
  const declared = declareInput(optionsObject(config));
  function wrap(target: unknown): Callable {
    if (typeof target !== "function")
      throw new SundryError("INVALID_OPTION", "@inputConfig goes on a method.");
    const { method, declarations: later } = wrapped.get(target) ?? {
      method: target as Callable,
      declarations: [],
    };
    const declarations: Declarations = [[name, declared], ...later];
    const wrapper = fillingInputs(method, declarations, (self) => storeOf(self).sources);
    wrapped.set(wrapper, { method, declarations });
    return wrapper;
  }
  const decorate = (
    target: unknown,
    context: string | symbol | { readonly kind: string },
    descriptor?: PropertyDescriptor,
  ) =>
    typeof context === "object"
      ? wrap(context.kind === "method" && target)
      : { ...descriptor, value: wrap(descriptor?.value) };
  return decorate as InputDecorator;
}
