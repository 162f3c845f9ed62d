import type { OptionNames } from "@sundry/core/internal";
import { type DecodeOptions, decodeOptionNames } from "../../format/contract/options.js";

/** Options of every editor. */
export interface EditOptions extends DecodeOptions {
  /**
   * What to do with the value that the change returns. `"replace"` makes it the whole document, and `"ignore"` keeps only
   * what the change did to its argument. Default: decided by the values, with a warning where they leave doubt.
   */
  readonly returnValue?: "replace" | "ignore" | undefined;
  /** Writes keys in the order that the change gives them. Default: false, and a new order gives a warning. */
  readonly reorder?: boolean | undefined;
}

export const editOptionNames = (): OptionNames<EditOptions> => ({
  ...decodeOptionNames(),
  returnValue: "",
  reorder: "",
});
