import { isDate } from "@sundry/core/internal";
import { stringify } from "smol-toml";
import { checkOptions } from "../../value/check-options.js";
import { type DepthOptions, depthOptionNames, withMaxDepth } from "../../value/depth.js";
import { type Builder, cannotWrite, foldValue } from "../../value/fold-value.js";
import { isPlainObject } from "../../value/is-plain-object.js";
import { numeralAt, numeralsIn } from "../../value/numerals.js";

/** The library writes a date's own text as it is, which is the one way to give it a finished value. */
const verbatim = (text: string) => Object.assign(new Date(0), { toISOString: () => text });

/** A whole number that was read as a float, and is unchanged, stays one. */
function keepFloat(item: unknown, numeral: string | undefined): unknown {
  return Number.isSafeInteger(item) && numeral?.includes(".") ? verbatim(`${item}.0`) : item;
}

const builder: Builder<unknown> = {
  format: "TOML",
  isUnicodeOnly: true,
  leaf(value) {
    if (Object.is(value, -0)) return verbatim("-0.0");
    if (isDate(value)) {
      const text = value.toISOString();
      // A year outside 0 to 9999 starts with a sign, and is left to be written as a string.
      return /^\d/.test(text) ? verbatim(text.replace(/\.000(?!\d)/, "")) : undefined;
    }
    return ["string", "number", "bigint", "boolean"].includes(typeof value) ? value : undefined;
  },
  list(items, source) {
    const numerals = numeralsIn(source);
    return items.map((item, at) => keepFloat(item, numerals[at]));
  },
  map: (entries, source) =>
    Object.fromEntries(entries.map(([key, item]) => [key, keepFloat(item, numeralAt(source, key))])),
};

/**
 * Encodes an object as TOML 1.0. Plain values come before tables, as TOML requires. `undefined` properties are
 * left out.
 *
 * @throws `INVALID_INPUT`, naming the key path, for a cycle or what TOML cannot hold, such as `null`;
 * `LIMIT_EXCEEDED` past `maxDepth`.
 * @example
 * ```ts
 * encodeToml({ server: { port: 80 } }); // => "[server]\nport = 80\n"
 * ```
 */
export function encodeToml(value: unknown, options?: DepthOptions): string {
  return withMaxDepth(checkOptions(options, depthOptionNames), (maxDepth) => {
    const table = foldValue(value, builder, maxDepth);
    if (!isPlainObject(table)) throw cannotWrite("TOML", [], "it needs an object");
    return stringify(table, { maxDepth: Infinity });
  });
}
