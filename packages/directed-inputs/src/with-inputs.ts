import { invalidOption } from "@sundry/core/internal";
import type { input, output } from "zod/v4/core";
import type { AnySpelling, InputArguments, InputShape, Inputs, ObjectShape } from "./declare/config.js";
import { declarationsOf } from "./declare/declarations.js";
import { type Callable, fillingInputs } from "./resolve/call-with-inputs.js";
import { openSources } from "./source/open-sources.js";
import { checkOptions, type SourceOptions, sourceOptionNames } from "./source/options.js";

/**
 * Wraps a function so that each call reads the inputs that it was not given, as `readInputs` does.
 *
 * @param shape A schema for each input, by name, or a `z.object`.
 * @param work Gets the inputs as its first argument.
 * @throws `INVALID_OPTION` at once; from a call, what `readInputs` throws.
 * @example
 * ```ts
 * const z = await import("zod");
 * const url = withInputs({ host: z.string(), port: z.int() }, ({ host, port }) => `${host}:${port}`, { env: { PORT: "80" } });
 * url({ host: "a" }); // => "a:80"
 * ```
 */
export function withInputs<Schema extends ObjectShape, Rest extends unknown[], Result>(
  shape: Schema,
  work: (inputs: output<Schema>, ...rest: Rest) => Result,
  options?: SourceOptions,
): (args?: AnySpelling<Partial<input<Schema>>>, ...rest: Rest) => Result;
export function withInputs<Shape extends InputShape, Rest extends unknown[], Result>(
  shape: Shape,
  work: (inputs: Inputs<Shape>, ...rest: Rest) => Result,
  options?: SourceOptions,
): (args?: AnySpelling<InputArguments<Shape>>, ...rest: Rest) => Result;
export function withInputs(
  shape: InputShape | ObjectShape,
  work: Callable,
  options?: SourceOptions,
): Callable {
  if (typeof work !== "function") throw invalidOption("work", work, "a function");
  openSources(checkOptions(options, sourceOptionNames));
  return fillingInputs(work, declarationsOf(shape), () => openSources(options));
}
