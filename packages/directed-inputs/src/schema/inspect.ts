// What zod 4 documents for library authors: a schema's definition is in `_zod.def`, in zod and zod/mini alike.
import type { $ZodLazy, $ZodType, $ZodTypes } from "zod/v4/core";

export type Definition = $ZodTypes["_zod"]["def"];

export const isSchema = (value: unknown): value is $ZodType =>
  Boolean((value as $ZodType | undefined)?._zod?.def);

const definitionOf = (schema: $ZodType) => schema._zod.def as Definition;

/** A schema and those within it, down to the one that takes the input: through `optional`, `default` and pipes. */
export function layersOf(schema: $ZodType): $ZodType[] {
  const def = definitionOf(schema);
  const inner =
    "innerType" in def
      ? def.innerType
      : def.type === "pipe"
        ? def.in
        : def.type === "lazy"
          ? (schema as $ZodLazy)._zod.innerType
          : undefined;
  return inner ? [schema, ...layersOf(inner)] : [schema];
}

export const coreOf = (schema: $ZodType): Definition => definitionOf(layersOf(schema).at(-1)!);

/** How a schema is made of others: as an object, an intersection (`all`) or a union (`any`). */
export type Structure =
  | { readonly type: "object"; readonly shape: Readonly<Record<string, $ZodType>> }
  | {
      readonly type: "all" | "any";
      readonly members: readonly $ZodType[];
      readonly tag?: string | undefined;
    };

/** What is known of a schema from another library than zod 4. */
export interface Foreign {
  readonly name: string;
  /** The value that text stands for. */
  read(text: string): unknown;
  structure(): Structure | undefined;
}

export const foreignOf = (schema: $ZodType | undefined): Foreign | undefined =>
  schema && Reflect.get(definitionOf(schema), "foreign");

/** The definition of a layer of this kind, such as `optional`. */
export const findLayer = <Type extends Definition["type"]>(
  schema: $ZodType,
  ...types: Type[]
): Extract<Definition, { type: Type }> | undefined =>
  layersOf(schema)
    .map(definitionOf)
    .findLast((def): def is Extract<Definition, { type: Type }> => types.includes(def.type as Type));

/** A schema's default as it was written: a path's is not yet absolute. */
export const defaultOf = (schema: $ZodType | undefined): unknown =>
  (schema ? layersOf(schema) : [])
    .map((layer): unknown => Reflect.get(definitionOf(layer), "defaultValue"))
    .find((value) => value !== undefined);

/** The two ends of a `preprocess`: its function, and the schema that gets the result. */
export const preprocessOf = (schema: $ZodType): { in: $ZodType; out: $ZodType } | undefined =>
  coreOf(schema).type === "transform" ? findLayer(schema, "pipe") : undefined;

/** The schema for the keys that an object does not name. An intersection refuses a key only if both sides do. */
export function catchallOf(schema: $ZodType): $ZodType | undefined {
  const def = coreOf(schema);
  if (def.type !== "intersection") return def.type === "object" ? def.catchall : undefined;
  const sides = [catchallOf(def.left), catchallOf(def.right)];
  return sides.find((side) => side && coreOf(side).type !== "never") ?? (sides[0] && sides[1]);
}

/** Whether it is from `z.coerce`, which makes a value of anything: `"undefined"` of nothing, and `true` of `"false"`. */
export function isLoose(schema: $ZodType): boolean {
  const def = coreOf(preprocessOf(schema)?.out ?? schema);
  return def.type === "union" ? def.options.some(isLoose) : "coerce" in def && def.coerce === true;
}

export const PATH_CHECK = /* @__PURE__ */ Symbol.for("sundry.path");

export const isPath = (def: Definition) => def.checks?.some((check) => PATH_CHECK in check) ?? false;

function isInteger(def: Definition): boolean {
  const formats = [def, ...(def.checks ?? []).map((check) => check._zod.def)].map((found) =>
    "format" in found ? String(found.format) : "",
  );
  return formats.some((format) => format.includes("int"));
}

/** The values of an enum or literal. */
export const choicesOf = (schema: $ZodType): unknown[] => [...(layersOf(schema).at(-1)!._zod.values ?? [])];

/** The name of a schema's type: `integer`, `url`, `"a" | "b"`, `string[]`. */
export function typeName(schema: $ZodType | undefined, depth = 0): string {
  const def = schema && depth < 5 ? coreOf(schema) : undefined;
  switch (def?.type) {
    case "number":
      return isInteger(def) ? "integer" : "number";
    case "string":
      return isPath(def) ? "path" : "format" in def ? String(def.format) : "string";
    case "enum":
    case "literal":
      return choicesOf(schema!)
        .map((choice) => (typeof choice === "string" ? JSON.stringify(choice) : String(choice)))
        .join(" | ");
    case "union":
      return def.options.map((option) => typeName(option, depth + 1)).join(" | ");
    case "array":
      return `${typeName(def.element, depth + 1).replace(/^.* \| .*$/, "($&)")}[]`;
    case "transform":
      return typeName(preprocessOf(schema!)?.out, depth + 1);
    case "custom":
      return foreignOf(schema)?.name ?? "custom";
    case undefined:
    case "unknown":
      return "any";
    default:
      return def!.type;
  }
}

const SPELLINGS: Readonly<Record<string, string>> = {
  boolean: "true, 1, yes, on, false, 0, no or off",
  date: "ISO, as 2026-01-31",
  object: "as JSON",
  record: "as JSON",
  array: "as JSON or separated by commas",
};

/** A schema's type, and how to write it where that is not plain. */
export function expectation(schema: $ZodType | undefined): string {
  const spelling = schema && SPELLINGS[coreOf(schema).type];
  return typeName(schema) + (spelling ? ` (${spelling})` : "");
}
