import { isSundryError, SundryError } from "@sundry/core";
import { isRecord, tagOf } from "@sundry/core/internal";
import { parseBoolean, parseDate, parseNumber } from "@sundry/data-types";
import { decodeJsonText } from "@sundry/data-types/internal";
import type { $ZodType } from "zod/v4/core";
import {
  choicesOf,
  coreOf,
  type Definition,
  findLayer,
  foreignOf,
  isLoose,
  layersOf,
  preprocessOf,
} from "./inspect.js";
import { isJsonList, splitList } from "./split-list.js";
import { letsThrough, takesNull, validate } from "./validate.js";
import { variantsOf } from "./variants.js";

/** What text means as the schema's own type. */
function parseText(text: string, schema: $ZodType): unknown {
  const trimmed = text.trim();
  switch (coreOf(schema).type) {
    case "boolean":
      return parseBoolean(trimmed);
    case "number":
      return parseNumber(trimmed);
    case "bigint":
      if (/^[-+]?\d+$/.test(trimmed)) return BigInt(trimmed);
      throw new SundryError("INVALID_INPUT", "Expected an integer.", { reason: "wrong-format" });
    case "date":
      return parseDate(trimmed);
    case "enum":
    case "literal":
      return (
        choicesOf(schema).find((choice) => String(choice) === text || String(choice) === trimmed) ?? text
      );
    case "object":
    case "record":
      return decodeJsonText(text);
    default:
      return text;
  }
}

/** The reading that `read` gives, if there is one and the schema accepts it. */
function accepted(schema: $ZodType, read: () => unknown): { value: unknown } | undefined {
  try {
    const value = read();
    return validate(schema, value).issues ? undefined : { value };
  } catch (error) {
    if (!isSundryError(error)) throw error;
    return undefined;
  }
}

/** Text that is a JSON object or list, decoded. Anything else stays as it is. */
export function orJson(value: unknown): unknown {
  try {
    return typeof value === "string" && /^\s*[[{]/.test(value) ? decodeJsonText(value) : value;
  } catch (error) {
    if (!isSundryError(error)) throw error;
    return value;
  }
}

const misfit = () => new SundryError("INVALID_INPUT", "It is of another type.", { reason: "wrong-format" });

/** The first reading that its own member of the union accepts. A decoded value that fits a member stays as it is. */
function coerceUnion(value: unknown, options: readonly $ZodType[], isText: boolean): unknown {
  let first: { value: unknown } | undefined;
  for (const option of options) {
    const found = accepted(option, () => coerce(value, option, isText));
    if (found && Object.is(found.value, value)) return value;
    first ??= found;
    // zod would give the value as it is to a `z.coerce` member, which takes anything, before any later one.
    if (first && ((isText && typeof value === "string") || isLoose(option))) break;
  }
  // JSON that one member takes after coercion may fit another as it is.
  if (
    first &&
    typeof value === "string" &&
    typeof first.value === "object" &&
    (/^\s*\{/.test(value) || isJsonList(value))
  )
    return coerceUnion(decodeJsonText(value), options, false);
  if (first) return first.value;
  if (options.some((option) => accepted(option, () => value))) throw misfit();
  // An object that no member takes may yet be completed by the variables of its fields.
  const takesObject = options.some((option) => variantsOf(option).length > 0);
  return takesObject && typeof value === "string" && /^\s*\{/.test(value) ? decodeJsonText(value) : value;
}

/** A `preprocess` is written for the text. Only where it lets both through does it get the coerced value instead. */
function coercePreprocessed(value: unknown, step: { in: $ZodType; out: $ZodType }, isText: boolean): unknown {
  if (!letsThrough(step.in, value)) return value;
  const coerced = coerce(value, step.out, isText);
  if (letsThrough(step.in, coerced)) return coerced;
  // To `z.coerce.boolean()`, any text is true.
  if (coerced === false && isLoose(step.out)) throw misfit();
  return value;
}

type ListDefinition = Extract<Definition, { type: "array" | "set" | "tuple" }>;

function coerceItems(list: unknown, def: ListDefinition, isText: boolean): unknown {
  if (!Array.isArray(list)) return list;
  if (def.type === "set") return new Set(list.map((item) => coerce(item, def.valueType, isText)));
  const items = list.map((item, index) =>
    coerce(item, def.type === "array" ? def.element : (def.items[index] ?? def.rest ?? undefined), isText),
  );
  return items.every((item, index) => item === list[index]) ? list : items;
}

function coerceList(given: unknown, schema: $ZodType, def: ListDefinition): unknown {
  if (typeof given !== "string") return coerceItems(given, def, false);
  if (isJsonList(given)) return coerceItems(decodeJsonText(given), def, false);
  const readings = splitList(given, def.type === "tuple").map((items) => () => coerceItems(items, def, true));
  // In a list of lists, each line is an inner list.
  if (def.type === "array" && coreOf(def.element).type === "array" && /^[^\n]*\n\s*$/.test(given))
    readings.reverse();
  const fitting = readings.length > 1 && readings.find((read) => accepted(layersOf(schema).at(-1)!, read));
  return (fitting || readings[0]!)();
}

/**
 * Turns text into what the schema asks for, also within lists and objects. Text that does not fit throws. Unless it
 * `isText`, the value has been decoded, as JSON's are, and a string is meant as a string where the schema takes one.
 */
export function coerce(given: unknown, schema: $ZodType | undefined, isText: boolean): unknown {
  if (!schema || (given === null && takesNull(schema))) return given;
  const foreign = foreignOf(schema);
  if (foreign) return typeof given === "string" ? foreign.read(given) : given;
  const def = coreOf(schema);
  const step = preprocessOf(schema);
  if (step) return coercePreprocessed(given, step, isText);
  if (def.type === "union") return coerceUnion(given, def.options, isText);
  if (def.type === "intersection") return coerce(coerce(given, def.left, isText), def.right, isText);
  if (isLoose(schema) && /^(?:Null|Array|Object)$/.test(tagOf(given))) throw misfit();
  if (def.type === "array" || def.type === "set" || def.type === "tuple")
    return coerceList(given, schema, def);
  // `z.stringbool()` takes only text.
  const end =
    typeof given === "boolean" && def.type === "string" ? findLayer(schema, "pipe")?.out : undefined;
  if (end && coreOf(end).type === "boolean") return String(given);
  const value = typeof given === "string" ? parseText(given, schema) : given;
  if (def.type === "bigint" && Number.isSafeInteger(value)) return BigInt(value as number);
  if (!isRecord(value) || (def.type !== "object" && def.type !== "record")) return value;
  const schemaOf = (key: string) =>
    def.type === "record" ? def.valueType : Object.hasOwn(def.shape, key) ? def.shape[key] : def.catchall;
  const entries = Object.entries(value).map(
    ([key, item]) => [key, coerce(item, schemaOf(key), false)] as const,
  );
  return entries.every(([key, item]) => item === value[key]) ? value : Object.fromEntries(entries);
}
