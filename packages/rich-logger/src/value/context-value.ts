import type { WarningOptions } from "@sundry/core";
import type { Style } from "../text/line.js";

export interface ContextOptions extends WarningOptions {
  readonly style?: Style | undefined;
  /** Shows `key=value` and not the value alone. Default: true with a `label`, else false. */
  readonly showKey?: boolean | undefined;
  /** Shown in place of the key. */
  readonly label?: string | undefined;
}

/** A field's value, with how to show it. */
export interface ContextValue {
  readonly value: unknown;
  readonly options: ContextOptions;
}

const BRAND = /* @__PURE__ */ Symbol.for("sundry.ctx");

export const isContextValue = (value: object): value is ContextValue => BRAND in value;

export function contextValue(value: unknown, options?: ContextOptions): ContextValue {
  const { style, showKey, label } = options ?? {};
  const branded = { [BRAND]: true, value, options: { style, showKey, label } };
  return Object.freeze(branded);
}
