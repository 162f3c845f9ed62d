import { SundryError, type SundryErrorDetails, type WarningOptions } from "@sundry/core";
import { limitExceeded, type OptionNames, resolveLimit } from "@sundry/core/internal";

export const MAX_DEPTH = 500;

/** Options of every function that goes through nested data. */
export interface DepthOptions extends WarningOptions {
  /** The most levels of nesting. Default: 500. */
  readonly maxDepth?: number | undefined;
}

export const depthOptionNames = (): OptionNames<DepthOptions> => ({ maxDepth: "" });

export function tooDeep(maxDepth: number, position?: SundryErrorDetails): SundryError {
  return limitExceeded("The data is nested too deeply", "maxDepth", maxDepth, position);
}

/** Runs recursive work under the caller's `maxDepth`, which may be more than the stack can take. */
export function withMaxDepth<Result>(
  options: DepthOptions | undefined,
  work: (maxDepth: number) => Result,
): Result {
  const maxDepth = resolveLimit("maxDepth", options?.maxDepth, MAX_DEPTH);
  try {
    return work(maxDepth);
  } catch (cause) {
    // Firefox reports a full stack as an InternalError.
    if (!(cause instanceof RangeError) && (cause as Error)?.name !== "InternalError") throw cause;
    throw new SundryError("LIMIT_EXCEEDED", "The data is too deep or too large for this runtime.", {
      reason: "too-large",
      cause,
    });
  }
}
