import { joinFields } from "./logger.js";
import { loggerState } from "./state.js";

/**
 * Adds fields to every record from now on. They join those of earlier calls; `undefined` takes one away. Scoped,
 * bound and per-call fields beat them.
 *
 * @example
 * ```ts
 * globalContextConfigure({ app: ctx("shop") });
 * ```
 */
export function globalContextConfigure(fields: object): void {
  const state = loggerState();
  state.fields = joinFields(state.fields, fields);
}
