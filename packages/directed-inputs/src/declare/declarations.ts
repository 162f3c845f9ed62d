import { invalidOption, isRecord, looksSecret } from "@sundry/core/internal";
import type { $ZodType } from "zod/v4/core";
import { coreOf, isSchema, layersOf } from "../schema/inspect.js";
import { variableName } from "../source/names.js";
import type { DeclaredInput, InputShape, ObjectShape } from "./config.js";

export type Declaration = readonly [key: string, declared: DeclaredInput];

export interface Declarations {
  readonly inputs: readonly Declaration[];
  /** The `z.object` that they are the fields of. */
  readonly whole?: $ZodType | undefined;
}

/** The fields of a schema that is an object. */
function fieldsOf(schema: $ZodType | undefined): Declaration[] | undefined {
  const def = schema && coreOf(schema);
  return def?.type === "object"
    ? Object.entries(def.shape).map(([key, type]) => [key, { config: { type } }])
    : undefined;
}

export function declarationsOf(shape: InputShape | ObjectShape): Declarations {
  const fields = isSchema(shape) ? fieldsOf(shape) : undefined;
  if (fields) return { inputs: fields, whole: shape as ObjectShape };
  if (!isRecord(shape) || isSchema(shape))
    throw invalidOption("shape", shape, "an object of schemas, or a z.object");
  const inputs = Object.entries(shape).map(([key, entry]): Declaration => {
    if (isSchema(entry)) return [key, { config: { type: entry } }];
    if (!isRecord(entry?.config)) throw invalidOption(key, entry, "a schema of zod 4, or what input() gives");
    return [key, entry];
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
export interface Field {
  readonly key: string;
  readonly type: $ZodType;
  /** Such as `DB_HOST`. */
  readonly variables: readonly string[];
  readonly fields: readonly Field[];
}

/** `outer` holds the objects that lead here, so that a recursive schema ends. */
export function nestedFields(
  schema: $ZodType | undefined,
  names: readonly string[],
  outer: readonly $ZodType[] = [],
): Field[] {
  const core = schema && layersOf(schema).at(-1)!;
  if (!core || outer.includes(core)) return [];
  return (fieldsOf(core) ?? []).map(([key, { config }]) => {
    const variables = names.map((name) => `${variableName(name)}_${variableName(key)}`);
    return {
      key,
      type: config.type!,
      variables,
      fields: nestedFields(config.type, variables, [...outer, core]),
    };
  });
}
