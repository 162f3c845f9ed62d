import { storeOf } from "../context/get-input-context.js";
import type { Declaration } from "../declare/declarations.js";
import { type Callable, fillingInputs } from "../resolve/call-with-inputs.js";

interface Wrapped {
  readonly method: Callable;
  readonly inputs: readonly Declaration[];
}

/** Stacked decorators make one wrapper, so that one error lists all of a method's inputs. */
const wrapped = /* @__PURE__ */ new WeakMap<Callable, Wrapped>();

export const sourcesOf = (self: unknown) => storeOf(self).opened;

/** The method within a wrapper, and the inputs that the wrapper fills in. */
export const unwrap = (target: Callable): Wrapped => wrapped.get(target) ?? { method: target, inputs: [] };

export function wrapMethod(method: Callable, inputs: readonly Declaration[]): Callable {
  if (inputs.length === 0) return method;
  const wrapper = fillingInputs(method, { inputs }, sourcesOf);
  wrapped.set(wrapper, { method, inputs });
  return wrapper;
}
