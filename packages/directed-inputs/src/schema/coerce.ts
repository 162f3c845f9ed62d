import { isSundryError, SundryError } from "@sundry/core";
import { isRecord, tagOf } from "@sundry/core/internal";
import { decodeJson, parseBoolean, parseDate, parseNumber } from "@sundry/data-types";
import type { $ZodType } from "zod/v4/core";
import { choicesOf, coreOf, findLayer, isLoose, preprocessOf } from "./inspect.js";
import { letsThrough, takesNull, validate } from "./validate.js";

/** One item a line is how a workflow file gives a list. */
const splitList = (text: string) => text.split(text.includes("\n") ? "\n" : ",").map((item) => item.trim());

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
      throw new SundryError("INVALID_INPUT", "Expected an integer.");
    case "date":
      return parseDate(trimmed);
    case "enum":
    case "literal":
      return (
        choicesOf(schema).find((choice) => String(choice) === text || String(choice) === trimmed) ?? text
      );
    case "array":
    case "set":
      return trimmed.startsWith("[") ? decodeJson(text) : splitList(trimmed).filter(Boolean);
    case "tuple":
      return trimmed.startsWith("[") ? decodeJson(text) : splitList(trimmed);
    case "object":
    case "record":
      return decodeJson(text);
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

const misfit = () => new SundryError("INVALID_INPUT", "It is of another type.");

/** The first reading that its own member of the union accepts. */
function coerceUnion(value: unknown, options: readonly $ZodType[]): unknown {
  for (const option of options) {
    const found = accepted(option, () => coerce(value, option));
    if (found) return found.value;
  }
  if (options.some((option) => accepted(option, () => value))) throw misfit();
  return value;
}

/** A `preprocess` is written for the text. Only where it lets both through does it get the coerced value instead. */
function coercePreprocessed(value: unknown, step: { in: $ZodType; out: $ZodType }): unknown {
  if (!letsThrough(step.in, value)) return value;
  const coerced = coerce(value, step.out);
  if (letsThrough(step.in, coerced)) return coerced;
  // To `z.coerce.boolean()`, any text is true.
  if (coerced === false && isLoose(step.out)) throw misfit();
  return value;
}

/** Turns text into what the schema asks for, also within lists and objects. Text that does not fit throws. */
export function coerce(given: unknown, schema: $ZodType | undefined): unknown {
  if (!schema || (given === null && takesNull(schema))) return given;
  const def = coreOf(schema);
  const step = preprocessOf(schema);
  if (step) return coercePreprocessed(given, step);
  if (def.type === "union") return coerceUnion(given, def.options);
  if (def.type === "intersection") return coerce(coerce(given, def.left), def.right);
  if (isLoose(schema) && /^(?:Null|Array|Object)$/.test(tagOf(given))) throw misfit();
  // `z.stringbool()` takes only text.
  const end =
    typeof given === "boolean" && def.type === "string" ? findLayer(schema, "pipe")?.out : undefined;
  if (end && coreOf(end).type === "boolean") return String(given);
  const value = typeof given === "string" ? parseText(given, schema) : given;
  if (def.type === "bigint" && Number.isSafeInteger(value)) return BigInt(value as number);
  if (Array.isArray(value) && def.type === "set")
    return new Set(value.map((item) => coerce(item, def.valueType)));
  if (Array.isArray(value) && (def.type === "array" || def.type === "tuple"))
    return value.map((item, index) =>
      coerce(item, def.type === "array" ? def.element : (def.items[index] ?? def.rest ?? undefined)),
    );
  if (!isRecord(value) || (def.type !== "object" && def.type !== "record")) return value;
  const schemaOf = (key: string) =>
    def.type === "record" ? def.valueType : Object.hasOwn(def.shape, key) ? def.shape[key] : def.catchall;
  const entries = Object.entries(value).map(([key, item]) => [key, coerce(item, schemaOf(key))] as const);
  return entries.every(([key, item]) => item === value[key]) ? value : Object.fromEntries(entries);
}
