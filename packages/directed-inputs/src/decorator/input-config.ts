import { SundryError } from "@sundry/core";
import { invalidOption, optionsObject } from "@sundry/core/internal";
import type { InputConfig, InputSchema } from "../declare/config.js";
import { declareInput } from "../declare/input.js";
import type { Callable } from "../resolve/call-with-inputs.js";
import { unwrap, wrapMethod } from "./wrap-method.js";

/** A method decorator of either kind. */
export interface InputDecorator {
  <Method extends (...args: never) => unknown>(method: Method, context: { readonly kind: "method" }): Method;
  <Method>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Method>,
  ): TypedPropertyDescriptor<Method>;
}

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
export function inputConfig<Schema extends InputSchema>(
  name: string,
  config?: InputConfig<Schema>,
): InputDecorator {
  if (typeof name !== "string") throw invalidOption("name", name, "a string");
  const declared = declareInput(optionsObject(config));
  function wrap(target: unknown): Callable {
    if (typeof target !== "function")
      throw new SundryError("INVALID_OPTION", "@inputConfig goes on a method.", { reason: "invalid-option" });
    const { method, inputs } = unwrap(target as Callable);
    return wrapMethod(method, [[name, declared], ...inputs]);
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
