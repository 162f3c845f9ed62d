import { invalidOption } from "@sundry/core/internal";
import { checkOptions } from "../value/check-options.js";
import { type DepthOptions, depthOptionNames, withMaxDepth } from "../value/depth.js";
import { mergeValues } from "./merge-values.js";
import type { ArrayMerge, Merged } from "./merged.js";

export interface DeepMergeOptions<Arrays extends ArrayMerge = ArrayMerge> extends DepthOptions {
  /** Default: `append`. */
  readonly arrays?: Arrays | undefined;
}

/**
 * `deepMerge` with options.
 *
 * @throws `INVALID_OPTION`; `LIMIT_EXCEEDED` for a cycle, or past `maxDepth`.
 * @example
 * ```ts
 * deepMergeWith({ arrays: "replace" }, { a: [1] }, { a: [2] }); // => { a: [2] }
 * ```
 */
export function deepMergeWith<Values extends readonly unknown[], Arrays extends ArrayMerge = "append">(
  options: DeepMergeOptions<Arrays>,
  ...values: Values
): Merged<Values, Arrays> {
  const { arrays = "append" } = checkOptions<DeepMergeOptions>(options, () => ({
    ...depthOptionNames(),
    arrays: "arrayMerge",
  }));
  if (arrays !== "append" && arrays !== "replace")
    throw invalidOption("arrays", arrays, '"append" or "replace"');
  return withMaxDepth(options, (maxDepth) => mergeValues(values, arrays === "append", maxDepth)) as Merged<
    Values,
    Arrays
  >;
}
