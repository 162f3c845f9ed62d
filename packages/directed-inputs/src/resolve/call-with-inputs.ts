import type { Declarations } from "../declare/declarations.js";
import type { Opened } from "../source/open-sources.js";
import { resolveInputs } from "./resolve-inputs.js";

export type Callable = (this: unknown, inputs: never, ...rest: never[]) => unknown;

/** Wraps a function so that its first argument is filled in. An `async` function rejects, and does not throw. */
export function fillingInputs(
  work: Callable,
  declarations: Declarations,
  sourcesOf: (self: unknown) => Opened,
): Callable {
  const isAsync = Reflect.get(work, Symbol.toStringTag) === "AsyncFunction";
  function filled(this: unknown, args: object = {}, ...rest: never[]): unknown {
    let inputs: object;
    try {
      const values = resolveInputs(declarations, sourcesOf(this), args);
      // A `z.object` decides for itself what its result holds.
      inputs = declarations.whole ? values : { ...args, ...values };
    } catch (error) {
      if (isAsync) return Promise.reject(error);
      throw error;
    }
    return work.call(this, inputs as never, ...rest);
  }
  return Object.defineProperty(filled, "name", { value: work.name });
}
