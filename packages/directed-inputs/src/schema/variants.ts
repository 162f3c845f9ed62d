import type { $ZodType } from "zod/v4/core";
import { choicesOf, coreOf, foreignOf, layersOf, preprocessOf, type Structure } from "./inspect.js";
import { validate } from "./validate.js";

/** A field of an object schema. */
export interface Property {
  readonly type: $ZodType;
  /** Its value tells the members of a union apart, as `mode` does in `{ mode: "s3" }`. */
  readonly isTag: boolean;
}

/** The fields of one kind of object that a schema takes. */
export type Variant = ReadonlyMap<string, Property>;

function structureOf(schema: $ZodType): Structure | undefined {
  const def = coreOf(schema);
  if (def.type === "object") return def;
  // A record whose keys are an enum needs each of them, as an object does.
  if (def.type === "record" && choicesOf(def.keyType).length > 0 && !Reflect.get(def, "partial"))
    return {
      type: "object",
      shape: Object.fromEntries(choicesOf(def.keyType).map((key) => [key, def.valueType])),
    };
  if (def.type === "intersection") return { type: "all", members: [def.left, def.right] };
  if (def.type === "union")
    return { type: "any", members: def.options, tag: Reflect.get(def, "discriminator") };
  const next = preprocessOf(schema)?.out;
  return next ? { type: "all", members: [next] } : foreignOf(schema)?.structure();
}

/** A schema made by hand, so that no part of zod is imported. */
const madeOf = (def: object, check: (value: unknown) => unknown) =>
  ({ _zod: { def }, "~standard": { validate: check } }) as unknown as $ZodType;

/** For a field that both sides of an intersection have. */
const bothOf = (left: $ZodType, right: $ZodType) =>
  madeOf({ type: "intersection", left, right }, (value) => {
    const verdict = validate(left, value);
    return verdict.issues ? verdict : validate(right, value);
  });

/** For a tag that no member of a union takes. It names every choice, and refuses any value. */
export const noneOf = (options: readonly $ZodType[]) =>
  madeOf({ type: "union", options }, () => ({ issues: [] }));

const isLiteral = (schema: $ZodType) =>
  foreignOf(schema) ? choicesOf(schema).length === 1 : coreOf(schema).type === "literal";

function joined(left: Variant, right: Variant): Variant {
  const fields = new Map(left);
  for (const [key, field] of right) {
    const other = left.get(key);
    fields.set(
      key,
      other ? { type: bothOf(other.type, field.type), isTag: other.isTag || field.isTag } : field,
    );
  }
  return fields;
}

/**
 * The kinds of object that a schema takes: one for an object or an intersection, several for a union, or none. The
 * schemas in `outer` lead here and are skipped, so that a recursion ends. Each schema that is entered goes to `entered`.
 */
export function variantsOf(
  schema: $ZodType,
  outer: readonly $ZodType[] = [],
  entered: $ZodType[] = [],
): Variant[] {
  const core = layersOf(schema).at(-1)!;
  const structure = outer.includes(core) ? undefined : structureOf(schema);
  if (!structure) return [];
  entered.push(core);
  if (structure.type === "object")
    return [new Map(Object.entries(structure.shape).map(([key, type]) => [key, { type, isTag: false }]))];
  const members = structure.members
    .map((member) => variantsOf(member, [...outer, core], entered))
    .filter((found) => found.length > 0);
  if (members.length === 0) return [];
  if (structure.type === "all")
    return members.reduce((lefts, rights) =>
      lefts.flatMap((left) => rights.map((right) => joined(left, right))),
    );
  const tagged = ([key, { type, isTag }]: [string, Property]): [string, Property] => [
    key,
    {
      type,
      isTag: isTag || (structure.tag === undefined ? isLiteral(type) : key === structure.tag),
    },
  ];
  return members.flat().map((variant) => new Map(Array.from(variant, tagged)));
}
