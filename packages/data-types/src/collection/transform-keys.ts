import { isMap } from "@sundry/core/internal";
import { checkOptions } from "../value/check-options.js";
import { type DepthOptions, depthOptionNames, tooDeep, withMaxDepth } from "../value/depth.js";
import { expectArgument } from "../value/expect-argument.js";
import { isPlainObject } from "../value/is-plain-object.js";
import { type Layout, layoutOf, withLayout } from "../value/layout.js";
import { collision } from "./key-errors.js";

/** What a decoder remembers of an object, under its new keys. A key that has changed is quoted anew. */
function renameLayout(layout: Layout, before: readonly string[], after: readonly string[]): Layout {
  const names = new Map(before.map((key, index) => [key, after[index]!]));
  const renamed = <Value>(map: ReadonlyMap<string, Value>, change = (value: Value, _key: string) => value) =>
    new Map(
      [...map].filter(([key]) => names.has(key)).map(([key, value]) => [names.get(key)!, change(value, key)]),
    );
  const { keys, numerals, blocks } = layout;
  return {
    ...layout,
    ...(keys && { keys: renamed(keys, (isBare, key) => (names.get(key) === key ? isBare : undefined)) }),
    ...(numerals && { numerals: renamed(numerals) }),
    ...(blocks && { blocks: renamed(blocks) }),
  };
}

/**
 * Copies data with the string keys of its plain objects and Maps changed, at every depth. A class instance, such as
 * a `YamlTagged`, stays as it is.
 *
 * @param transform Gets a key, and gives the one to take its place.
 * @throws `INVALID_INPUT` when two keys collide; `LIMIT_EXCEEDED` for a cycle, or past `maxDepth`.
 * @example
 * ```ts
 * transformKeys({ userList: [{ firstName: "Ada" }] }, toSnakeCase); // => { user_list: [{ first_name: "Ada" }] }
 * ```
 */
export function transformKeys(
  value: unknown,
  transform: (key: string) => string,
  options?: DepthOptions,
): unknown {
  expectArgument(typeof transform === "function", "a function to change the keys");
  return withMaxDepth(checkOptions(options, depthOptionNames), (maxDepth) => {
    function copy(source: unknown, depth: number): unknown {
      if (!Array.isArray(source) && !isPlainObject(source) && !isMap(source)) return source;
      if (depth >= maxDepth) throw tooDeep(maxDepth);
      if (Array.isArray(source))
        return withLayout(
          source.map((item) => copy(item, depth + 1)),
          layoutOf(source),
        );
      const renamed = new Map<unknown, unknown>();
      for (const [key, item] of isMap(source) ? source : Object.entries(source)) {
        const name: unknown = typeof key === "string" ? transform(key) : key;
        expectArgument(typeof name === typeof key, "a string from the function that changes the keys");
        if (renamed.has(name)) throw collision(String(name));
        renamed.set(name, copy(item, depth + 1));
      }
      if (isMap(source)) return renamed;
      const layout = layoutOf(source);
      return withLayout(
        Object.fromEntries(renamed),
        layout && renameLayout(layout, Object.keys(source), [...renamed.keys()] as string[]),
      );
    }
    return copy(value, 0);
  });
}
