import { invalidOption, type OptionNames } from "@sundry/core/internal";
import { checkOptions } from "../../value/check-options.js";
import { type DepthOptions, depthOptionNames, withMaxDepth } from "../../value/depth.js";
import { type Builder, foldValue } from "../../value/fold-value.js";
import { numberText } from "../../value/numbers.js";
import { isOrdinary } from "./is-ordinary.js";

export interface EncodeJsonOptions extends DepthOptions {
  /** Up to 10 spaces or tabs for each level, as a count or as text. Default: 0, all on one line. */
  readonly indent?: number | string | undefined;
  /** Sorts keys by their code units, at every level. Default: false. */
  readonly sortKeys?: boolean | undefined;
}

export const encodeJsonOptionNames = (): OptionNames<EncodeJsonOptions> => ({
  ...depthOptionNames(),
  indent: "space pretty",
  sortKeys: "",
});

function indentText(indent: number | string = 0): string {
  if (typeof indent === "string" && /^[ \t]{0,10}$/.test(indent)) return indent;
  if (typeof indent === "number" && Number.isInteger(indent) && indent >= 0 && indent <= 10)
    return " ".repeat(indent);
  throw invalidOption("indent", indent, "from 0 to 10, or that many spaces or tabs");
}

function jsonBuilder(indent: string, sortKeys: boolean): Builder<string> {
  const enclose = (open: string, items: string[], close: string, depth: number) => {
    const line = indent && items.length > 0 ? `\n${indent.repeat(depth)}` : "";
    return open + (line && line + indent) + items.join(`,${line}${indent}`) + line + close;
  };
  return {
    format: "JSON",
    leaf: (value) =>
      value === null || typeof value === "string" || typeof value === "boolean"
        ? JSON.stringify(value)
        : numberText(value),
    list: (items, _, depth) => enclose("[", items, "]", depth),
    map(entries, _, depth) {
      if (sortKeys) entries.sort(([a], [b]) => (a < b ? -1 : 1));
      return enclose(
        "{",
        entries.map(([key, text]) => `${JSON.stringify(key)}:${indent && " "}${text}`),
        "}",
        depth,
      );
    },
  };
}

/**
 * Encodes a value as JSON, with no line end after it. A `bigint` is written as digits, a Map as an object, and
 * a value with `toJSON`, such as a date, as what that gives. `undefined` properties are left out.
 *
 * @throws `INVALID_INPUT`, naming the key path, for a cycle or what JSON cannot hold, such as `NaN` or a Set;
 * `LIMIT_EXCEEDED` past `maxDepth`.
 * @example
 * ```ts
 * encodeJson({ b: 2n ** 64n, a: null }, { sortKeys: true }); // => '{"a":null,"b":18446744073709551616}'
 * ```
 */
export function encodeJson(value: unknown, options?: EncodeJsonOptions): string {
  const { indent, sortKeys = false } = checkOptions(options, encodeJsonOptionNames);
  const space = indentText(indent);
  return withMaxDepth(options, (maxDepth) =>
    !sortKeys && isOrdinary(value, maxDepth)
      ? JSON.stringify(value, null, space)
      : foldValue(value, jsonBuilder(space, sortKeys), maxDepth),
  );
}
