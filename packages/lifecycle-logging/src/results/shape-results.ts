import { invalidOption, isRecord, quote } from "@sundry/core/internal";
import {
  base64Encode,
  encodeJson,
  toCamelCase,
  toExportSafe,
  toKebabCase,
  toPascalCase,
  toSnakeCase,
  transformKeys,
} from "@sundry/data-types";
import { ExitRunError } from "./exit-run-error.js";
import type { ExitRunOptions } from "./options.js";
import { sortByField } from "./sort-by-field.js";

export const KEY_TRANSFORMS = /* @__PURE__ */ Object.freeze({
  snake_case: toSnakeCase,
  camel_case: toCamelCase,
  pascal_case: toPascalCase,
  kebab_case: toKebabCase,
});

type Transform = (key: string) => string;

function transformOf({ keyTransform, unhumpResults, prefix }: ExitRunOptions): Transform | undefined {
  const chosen = keyTransform ?? (unhumpResults || prefix ? "snake_case" : undefined);
  if (chosen === undefined || typeof chosen === "function") return chosen;
  if (Object.hasOwn(KEY_TRANSFORMS, chosen)) return KEY_TRANSFORMS[chosen];
  throw invalidOption(
    "keyTransform",
    chosen,
    `a function or one of ${Object.keys(KEY_TRANSFORMS).join(", ")}`,
  );
}

/** Changes each top-level value. Results that are a single value count as their own. */
function mapValues(results: unknown, change: (value: unknown) => unknown): unknown {
  if (Array.isArray(results)) return results.map((value) => change(value));
  return isRecord(results)
    ? Object.fromEntries(Object.entries(results).map(([key, value]) => [key, change(value)]))
    : change(results);
}

function addPrefix(results: unknown, options: ExitRunOptions, transform: Transform): unknown {
  const [allowed = [], denied = []] = (["prefixAllowlist", "prefixDenylist"] as const).map((option) => {
    const names = options[option] ?? [];
    if (!Array.isArray(names)) throw invalidOption(option, names, "a list of field names");
    return names.flatMap((name: string) => [name, transform(name)]);
  });
  const { prefix, prefixDelimiter = "_" } = options;
  return mapValues(results, (record) => {
    if (!isRecord(record)) return record;
    const fields = new Map<string, unknown>();
    for (const [name, value] of Object.entries(record)) {
      const isChosen = !denied.includes(name) && (allowed.length === 0 || allowed.includes(name));
      const key = isChosen ? prefix + prefixDelimiter + name : name;
      if (fields.has(key)) throw new ExitRunError([`With the prefix, two fields are named ${quote(key)}.`]);
      fields.set(key, value);
    }
    return Object.fromEntries(fields);
  });
}

/** Terraform's `external` protocol takes one object, whose values are all strings. */
function withStringValues(results: unknown): unknown {
  if (!isRecord(results))
    throw new ExitRunError(["stringValues needs results that are an object. Pass key to wrap them in one."]);
  const entries = Object.entries(results).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    entries.map(([key, value]) => [key, typeof value === "string" ? value : encodeJson(value)]),
  );
}

/** The results as plain data, sorted, renamed, encoded and wrapped as the options say. */
export function shapeResults(results: unknown, options: ExitRunOptions): unknown {
  const { formatResults = true, key } = options;
  const transform = transformOf(options);
  const encode = (value: unknown) =>
    base64Encode(value, { wrapRawData: formatResults || typeof value !== "string" });
  let shaped = toExportSafe(results);
  if (options.sortByField !== undefined) shaped = sortByField(shaped, options.sortByField);
  if (transform) shaped = transformKeys(shaped, transform);
  if (options.prefix) shaped = addPrefix(shaped, options, transform!);
  if (options.encodeAllValuesToBase64) shaped = mapValues(shaped, encode);
  if (options.encodeToBase64) shaped = encode(shaped);
  if (key !== undefined) shaped = { [key]: shaped };
  return options.stringValues ? withStringValues(shaped) : shaped;
}
