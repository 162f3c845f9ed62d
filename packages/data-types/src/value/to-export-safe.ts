import { asBytes, isError, isMap, isSet, setOwn, tagOf } from "@sundry/core/internal";
import { bytesToBase64 } from "../bytes/bytes-to-base64.js";
import { checkOptions } from "./check-options.js";
import { type DepthOptions, depthOptionNames, withMaxDepth } from "./depth.js";
import { type Builder, foldValue } from "./fold-value.js";
import { layoutOf, withLayout } from "./layout.js";
import { YamlTagged } from "./yaml-tagged.js";

function errorFields(error: Error): object {
  const { name, message, cause, errors } = error as AggregateError;
  return Object.assign({ name, message }, error, { cause, errors });
}

/** A Map whose keys are strings, or `undefined` when it has other keys that cannot safely become strings. */
function withTextKeys(map: Map<unknown, unknown>): Map<string, unknown> | undefined {
  const renamed = new Map<string, unknown>();
  for (const [key, value] of map) if (Object(key) !== key) renamed.set(String(key), value);
  return renamed.size === map.size ? renamed : undefined;
}

const builder: Builder<unknown> = {
  format: "plain data",
  leaf(value, fold) {
    if (typeof value === "function" || typeof value === "symbol") return undefined;
    if (typeof value !== "object" || value === null) return value ?? null;
    const bytes = asBytes(value);
    if (bytes) return bytesToBase64(bytes);
    if (tagOf(value) === "RegExp") return String(value);
    if (isError(value)) return fold(errorFields(value));
    if (value instanceof YamlTagged) return fold({ ...value });
    if (isMap(value) && [...value.keys()].some((key) => typeof key !== "string"))
      return fold(withTextKeys(value) ?? [...value]);
    const isList = isSet(value) || (ArrayBuffer.isView(value) && Symbol.iterator in value);
    return isList ? fold([...(value as Iterable<unknown>)]) : undefined;
  },
  list: (items, source) => withLayout(items, layoutOf(source)),
  map(entries, source) {
    const record: Record<string, unknown> = {};
    for (const [key, value] of entries) setOwn(record, key, value);
    return withLayout(record, layoutOf(source));
  },
};

/**
 * Copies a value as plain data. Dates become ISO text, URLs and patterns text, bytes Base64, Sets lists, Maps
 * objects (or pairs, where keys would collide), and errors `{ name, message, … }` with their cause and no stack.
 *
 * @throws `INVALID_INPUT` for a cycle, a function or a symbol; `LIMIT_EXCEEDED` past `maxDepth`.
 * @example
 * ```ts
 * toExportSafe({ tags: new Set(["a"]), at: new Date(0) }); // => { tags: ["a"], at: "1970-01-01T00:00:00.000Z" }
 * ```
 */
export function toExportSafe(value: unknown, options?: DepthOptions): unknown {
  return withMaxDepth(checkOptions(options, depthOptionNames), (maxDepth) =>
    foldValue(value, builder, maxDepth),
  );
}
