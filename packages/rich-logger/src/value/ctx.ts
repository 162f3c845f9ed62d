import { checkDrawOptions } from "./check-options.js";
import { type ContextOptions, type ContextValue, contextValue } from "./context-value.js";

/**
 * Gives a field a style, and hides or renames its key in text. JSON Lines have the plain value under its key.
 *
 * @example
 * ```ts
 * getLogger("shop").info("Signed in", { session: ctx("sess-42", { style: "cyan", showKey: true }) });
 * ```
 */
export function ctx(value: unknown, options?: ContextOptions): ContextValue {
  return contextValue(
    value,
    checkDrawOptions(options, () => ({ style: "", showKey: "", label: "" })),
  );
}
