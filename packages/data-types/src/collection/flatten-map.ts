import { setOwn } from "@sundry/core/internal";
import { checkOptions } from "../value/check-options.js";
import { type DepthOptions, depthOptionNames, tooDeep, withMaxDepth } from "../value/depth.js";
import { isPlainObject } from "../value/is-plain-object.js";
import { collision, expectMapAndSeparator } from "./key-errors.js";

/**
 * Turns nested objects into one, with their keys joined. Arrays and empty objects are values.
 *
 * @throws `INVALID_INPUT` when two keys collide; `LIMIT_EXCEEDED` for a cycle, or past `maxDepth`.
 * @example
 * ```ts
 * flattenMap({ a: { b: { c: 1 } }, d: 2 }); // => { "a.b.c": 1, d: 2 }
 * ```
 */
export function flattenMap(map: object, separator = ".", options?: DepthOptions): Record<string, unknown> {
  expectMapAndSeparator(map, separator);
  return withMaxDepth(checkOptions(options, depthOptionNames), (maxDepth) => {
    const flat: Record<string, unknown> = {};
    const add = (record: object, prefix: string, depth: number) => {
      if (depth >= maxDepth) throw tooDeep(maxDepth);
      for (const [name, value] of Object.entries(record)) {
        const key = prefix + name;
        if (isPlainObject(value) && Object.keys(value).length > 0) add(value, key + separator, depth + 1);
        else if (Object.hasOwn(flat, key)) throw collision(key);
        else setOwn(flat, key, value);
      }
    };
    add(map, "", 0);
    return flat;
  });
}
