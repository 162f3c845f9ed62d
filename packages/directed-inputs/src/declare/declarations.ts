import { invalidOption, isRecord, looksSecret } from "@sundry/core/internal";
import type { $ZodType } from "zod/v4/core";
import { asSchema, isStandardSchema } from "../schema/foreign-schema.js";
import { isSchema } from "../schema/inspect.js";
import { type Property, variantsOf } from "../schema/variants.js";
import { variableName } from "../source/names.js";
import type { DeclaredInput, InputShape, ObjectShape } from "./config.js";

export type Declaration = readonly [key: string, declared: DeclaredInput];

export interface Declarations {
  readonly inputs: readonly Declaration[];
  /** The `z.object` that they are the fields of. */
  readonly whole?: $ZodType | undefined;
}

export const SCHEMA_KINDS = "a schema of zod 4, or another Standard Schema";

export function declarationsOf(shape: InputShape | ObjectShape): Declarations {
  const [fields, ...others] = isSchema(shape) ? variantsOf(shape) : [];
  if (fields && others.length === 0)
    return {
      inputs: Array.from(fields, ([key, { type }]) => [key, { config: { type } }]),
      whole: shape as ObjectShape,
    };
  if (!isRecord(shape) || isStandardSchema(shape))
    throw invalidOption("shape", shape, "an object of schemas, or a z.object");
  const inputs = Object.entries(shape).map(([key, entry]): Declaration => {
    const type = asSchema(entry);
    if (type) return [key, { config: { type } }];
    const declared = entry as DeclaredInput;
    if (!isRecord(declared?.config))
      throw invalidOption(key, entry, `${SCHEMA_KINDS}, or what input() gives`);
    return [key, declared];
  });
  return { inputs };
}

/** An input's names in the environment, and in the other sources. */
export function namesOf(key: string, { config: { name = key, sourceName, aliases = [] } }: DeclaredInput) {
  const variables = [sourceName ?? name, ...aliases];
  return { name, variables, keys: [...new Set([...variables, name])] };
}

export function isSecret(key: string, declared: DeclaredInput): boolean {
  return declared.config.secret ?? [key, ...namesOf(key, declared).keys].some(looksSecret);
}

/** A field of an input that is an object, at any depth. */
export interface Field extends Property {
  readonly key: string;
  /** Such as `DB_HOST`. */
  readonly variables: readonly string[];
  readonly variants: readonly (readonly Field[])[];
}

/** The fields of each kind of object that a schema takes. `outer` holds the schemas that lead here. */
export function nestedFields(
  schema: $ZodType | undefined,
  names: readonly string[],
  outer: readonly $ZodType[] = [],
): Field[][] {
  if (!schema) return [];
  const entered = [...outer];
  return variantsOf(schema, outer, entered).map((variant) =>
    Array.from(variant, ([key, property]) => {
      const variables = names.map((name) => `${variableName(name)}_${variableName(key)}`);
      return { ...property, key, variables, variants: nestedFields(property.type, variables, entered) };
    }),
  );
}
