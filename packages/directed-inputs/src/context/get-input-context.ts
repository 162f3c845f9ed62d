import { SundryError } from "@sundry/core";
import type { SourceOptions } from "../source/options.js";
import { type InputContext, InputStore } from "./input-store.js";

/** Where `@directedInputs` keeps its options on a class, so that subclasses inherit them. */
export const OPTIONS = /* @__PURE__ */ Symbol.for("sundry.inputs");

const stores = /* @__PURE__ */ new WeakMap<object, InputStore>();

/** The store of an instance, or of a class for its static methods. It is made on first need. */
export function storeOf(owner: unknown, options?: SourceOptions): InputStore {
  if (Object(owner) !== owner)
    throw new SundryError("INVALID_INPUT", "Expected an object. A decorated method must be called on one.", {
      reason: "invalid-argument",
    });
  const object = owner as object;
  if (!stores.has(object)) {
    const ownClass: object = typeof object === "function" ? object : Object(object.constructor);
    stores.set(object, new InputStore(options ?? Reflect.get(ownClass, OPTIONS)));
  }
  return stores.get(object)!;
}

/**
 * The inputs that an instance of a `@directedInputs` class, or a `DirectedInputsClass`, sees.
 *
 * @throws `INVALID_INPUT` for anything but an object.
 * @example
 * ```ts
 * const job = new DirectedInputsClass({ env: { MAX_AGE: "60" } });
 * getInputContext(job).get("maxAge", "none"); // => "60"
 * ```
 */
export function getInputContext(instance: object): InputContext {
  return storeOf(instance);
}
