import type { input, output } from "zod/v4/core";
import type { AnySpelling, InputShape, Inputs, ObjectShape } from "./declare/config.js";
import { declarationsOf } from "./declare/declarations.js";
import { resolveInputs } from "./resolve/resolve-inputs.js";
import { openSources } from "./source/open-sources.js";
import { checkOptions, type SourceOptions, sourceOptionNames } from "./source/options.js";

export interface ReadInputsOptions<Shape extends InputShape = InputShape> extends SourceOptions {
  /** Explicit values, which beat every source. Text is coerced like any other, and `undefined` is not given. */
  readonly args?: AnySpelling<{ readonly [Key in keyof Shape]?: unknown }> | undefined;
}

/**
 * Reads typed inputs. Each comes from the first of `args`, stdin's JSON, the environment, `envFile`, `inputs` and its
 * default. The shape is an object of schemas, or a `z.object` with rules across its fields.
 *
 * @throws One `InputError` with every missing or bad input; `INVALID_INPUT` or `TIMEOUT` for stdin; `INVALID_OPTION`.
 * @example
 * ```ts
 * const z = await import("zod");
 * readInputs({ port: z.int(), debug: z.boolean().default(false) }, { env: { PORT: "80" } }); // => { port: 80, debug: false }
 * ```
 */
export function readInputs<Schema extends ObjectShape>(
  shape: Schema,
  options?: ReadInputsOptions<Record<keyof input<NoInfer<Schema>>, never>>,
): Readonly<output<Schema>>;
export function readInputs<Shape extends InputShape>(
  shape: Shape,
  options?: ReadInputsOptions<NoInfer<Shape>>,
): Inputs<Shape>;
export function readInputs(shape: InputShape | ObjectShape, options?: ReadInputsOptions): unknown {
  const settings = checkOptions(options, () => ({ ...sourceOptionNames(), args: "argv" }));
  return Object.freeze(resolveInputs(declarationsOf(shape), openSources(settings), settings.args));
}
