// TOML tells `1.0` from `1`, and JavaScript does not. The decoder remembers, so that a float is written as one again.

import type { WarningOptions } from "@sundry/core";
import { hasListener, warn } from "@sundry/core/internal";
import { withLayout } from "../../value/layout.js";
import { integerOf } from "../../value/numbers.js";
import { twoSpellings, withNumerals } from "../../value/numerals.js";
import type { Table } from "./parse-toml.js";

/** A quick test, which is also true of some strings. */
export const mayHaveWholeFloat = (text: string) => /(?:\.0[0_]*|\d[eE][-+]?[\d_]+)(?![^\s,\]}#])/.test(text);

/** Takes a table or list whose integers are all `bigint`, and makes numbers of those that fit. */
export function noteWholeFloats(holder: Table | unknown[], options?: WarningOptions): void {
  const numerals = new Map<string, string>();
  for (const [key, value] of Object.entries(holder)) {
    if (typeof value === "bigint") Reflect.set(holder, key, integerOf(String(value)));
    else if (Number.isSafeInteger(value) && !Object.is(value, -0)) numerals.set(key, `${value}.0`);
    else if (typeof value === "object" && value && !(value instanceof Date))
      noteWholeFloats(value as Table, options);
  }
  if (numerals.size === 0) return;
  if (Array.isArray(holder))
    withNumerals(
      holder,
      holder.map((_, index) => numerals.get(String(index))),
    );
  else withLayout(holder, { numerals });
  const warning = hasListener(options) && Array.isArray(holder) && twoSpellings(holder);
  if (warning) warn(options, warning);
}
