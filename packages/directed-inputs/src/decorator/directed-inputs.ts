import { OPTIONS } from "../context/get-input-context.js";
import { openSources } from "../source/open-sources.js";
import type { SourceOptions } from "../source/options.js";

type Class = abstract new (...args: never) => unknown;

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
  options?: SourceOptions,
): (target: Class, context?: ClassDecoratorContext) => void;
export function directedInputs(first?: Class | SourceOptions): unknown {
  const options = typeof first === "function" ? {} : (first ?? {});
  openSources(options);
  const decorate = (target: Class) =>
    void Object.defineProperty(target, OPTIONS, { value: options, configurable: true });
  return typeof first === "function" ? decorate(first) : decorate;
}
