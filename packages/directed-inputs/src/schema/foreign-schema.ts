// A Standard Schema of another library, such as valibot or arktype, behind the few members of zod's that are used here.
import { isSundryError } from "@sundry/core";
import { isRecord, runSchema, type StandardSchema } from "@sundry/core/internal";
import { parseBoolean, parseDate, parseNumber } from "@sundry/data-types";
import { decodeJsonText } from "@sundry/data-types/internal";
import type { $ZodType } from "zod/v4/core";
import { type Foreign, isSchema, type Structure } from "./inspect.js";
import { isJsonList, splitList } from "./split-list.js";

/** What valibot and arktype show of a schema. The standard itself does not say what a schema takes. */
interface Described extends StandardSchema {
  readonly type?: unknown;
  readonly expects?: unknown;
  readonly fallback?: unknown;
  readonly wrapped?: Described;
  readonly entries?: Readonly<Record<string, Described>>;
  readonly options?: readonly Described[];
  readonly key?: string;
  readonly literal?: unknown;
  readonly kind?: unknown;
  readonly unit?: unknown;
  readonly expression?: unknown;
  readonly branches?: readonly Described[];
  readonly props?: readonly { readonly key: PropertyKey; readonly value: Described }[];
  extends?(definition: string): boolean;
}

export const isStandardSchema = (value: unknown): value is StandardSchema =>
  typeof (value as StandardSchema | undefined)?.["~standard"]?.validate === "function";

/** The results of those parsers that take the text. */
function parsedBy(text: string, parsers: readonly ((text: string) => unknown)[]): unknown[] {
  return parsers.flatMap((parse) => {
    try {
      return [parse(text.trim())];
    } catch (error) {
      if (!isSundryError(error)) throw error;
      return [];
    }
  });
}

const asData = (text: string) => parsedBy(text, [parseNumber, (json) => decodeJsonText(json), parseBoolean]);

function asLists(text: string): unknown[][] {
  const parsers = [parseNumber, parseBoolean, (item: string) => asData(item)[0]];
  return (isJsonList(text) ? [] : splitList(text, false)).flatMap((items) => [
    items,
    ...parsers.map((parse) => items.map((item) => parsedBy(item, [parse])[0] ?? item)),
  ]);
}

/** The text itself, or else the first thing that it spells and the schema takes. */
function readingOf(text: string, schema: Described): unknown {
  // A `fallback` of valibot refuses nothing: it returns its own value instead.
  const fallback = typeof schema.fallback === "function" ? schema.fallback() : schema.fallback;
  function takes(value: unknown): boolean {
    const result = runSchema(schema, value);
    return !result.issues && (fallback === undefined || result.value !== fallback);
  }
  if (takes(text)) return text;
  const data = [...asData(text), ...(/^\s*[-+]?\d+\s*$/.test(text) ? [BigInt(text)] : [])].find(takes);
  if (data !== undefined) return data;
  const other = [...parsedBy(text, [parseDate]), ...asLists(text)].find(takes);
  // An object schema whose keys are all optional takes any date or list too, and would turn it into its defaults.
  return other === undefined || takes({}) ? text : other;
}

function structureOf(schema: Described): Structure | undefined {
  const { vendor } = schema["~standard"];
  const object = (entries: (readonly [PropertyKey, Described])[]): Structure => ({
    type: "object",
    shape: Object.fromEntries(entries.map(([key, field]) => [key, adapt(field)])),
  });
  if (vendor === "valibot") {
    const { type, wrapped, entries, options = [], key } = schema;
    if (wrapped) return structureOf(wrapped);
    if (isRecord(entries)) return object(Object.entries(entries));
    if (type === "intersect") return { type: "all", members: options.map(adapt) };
    if (type === "union" || type === "variant") return { type: "any", members: options.map(adapt), tag: key };
  }
  if (vendor === "arktype") {
    const { branches = [] } = schema;
    if (branches.length > 1) return { type: "any", members: branches.map(adapt) };
    if (schema.extends?.("object") && !schema.extends("unknown[]"))
      return object((schema.props ?? []).map(({ key, value }) => [key, value]));
  }
  return undefined;
}

/** The values of a schema that takes only a few, as a boolean or an enum does. */
function choicesOf(schema: Described): readonly unknown[] {
  const { type, wrapped, branches = [] } = schema;
  if (wrapped) return choicesOf(wrapped);
  if (type === "boolean") return [true, false];
  if (type === "literal") return [schema.literal];
  if (type === "picklist" || type === "enum") return schema.options ?? [];
  return branches.every(({ kind }) => kind === "unit") ? branches.map(({ unit }) => unit) : [];
}

/** In the words of valibot, and of arktype. */
const isWrongType = (issue: object) =>
  Reflect.get(issue, "kind") === "schema" || Reflect.get(issue, "code") === "domain";

/** One adapter for each schema, so that a recursive one is recognised. */
const adapters = /* @__PURE__ */ new WeakMap<Described, $ZodType>();

function adapt(schema: Described): $ZodType {
  if (!adapters.has(schema)) adapters.set(schema, adapterFor(schema));
  return adapters.get(schema)!;
}

function adapterFor(schema: Described): $ZodType {
  const name = schema.expects ?? schema.expression;
  let structure: Structure | undefined;
  const foreign: Foreign = {
    name: typeof name === "string" ? name : "any",
    read: (text) => readingOf(text, schema),
    structure: () => (structure ??= structureOf(schema)),
  };
  function validate(value: unknown) {
    const result = runSchema(schema, value);
    if (!result.issues) return result;
    // Of `80` under a minimum of 1024, the complaint about the number says more than that it is text.
    const [decoded] = typeof value === "string" && result.issues.every(isWrongType) ? asData(value) : [];
    const closer = decoded === undefined ? undefined : runSchema(schema, decoded).issues;
    const issues = (closer ?? result.issues).map(({ message, path = [] }) => ({
      code: "custom",
      message,
      path: Array.from(path, (step) => (typeof step === "object" ? step.key : step)),
    }));
    return { issues };
  }
  const def = {
    type: "custom",
    foreign,
    get defaultValue() {
      const result = runSchema(schema, undefined);
      return result.issues ? undefined : result.value;
    },
  };
  return {
    _zod: { def, values: new Set(choicesOf(schema)) },
    "~standard": { validate },
  } as unknown as $ZodType;
}

/** A schema of zod 4 as it is, any other Standard Schema adapted, and `undefined` for what is neither. */
export const asSchema = (value: unknown): $ZodType | undefined =>
  isSchema(value) ? value : isStandardSchema(value) ? adapt(value) : undefined;
