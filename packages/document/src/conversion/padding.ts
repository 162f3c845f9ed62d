import { limitExceeded, resolveLimit } from "@sundry/core/internal";

export interface PaddingOptions {
  /** The most empty cells added to short rows, all together. Default: 5,000,000. */
  readonly maxPaddedCells?: number | undefined;
}

/** Gives a function that refuses too many added cells. One wide row pads every other, so small input can grow huge. */
export function paddingCheck({ maxPaddedCells }: PaddingOptions): (count: number) => void {
  const limit = resolveLimit("maxPaddedCells", maxPaddedCells, 5_000_000);
  return (count) => {
    if (count > limit)
      throw limitExceeded("The short rows need too many empty cells", "maxPaddedCells", limit);
  };
}
