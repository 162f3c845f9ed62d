import type { DeclaredInput } from "../declare/config.js";
import { type Declaration, type Field, namesOf, nestedFields } from "../declare/declarations.js";
import { foreignOf } from "../schema/inspect.js";
import { hasEmptyValue } from "../schema/validate.js";
import type { Ranked, Search } from "./search.js";

/** An input, or a field of one that is an object, with what the sources have for it. */
export interface Part {
  readonly key: string;
  /** With dots, as in `db.host`. */
  readonly name: string;
  readonly declared: DeclaredInput;
  readonly variables: readonly string[];
  readonly found: Ranked | undefined;
  readonly isTag?: boolean;
  /** The fields of each kind of object that it may be. */
  readonly variants: readonly (readonly Part[])[];
}

function partOf(
  whole: Omit<Part, "variants">,
  variants: readonly (readonly Field[])[],
  search: Search,
): Part {
  const { secret, allowEmpty } = whole.declared.config;
  const fieldOf = ({ key, type, isTag, variables, variants: inner }: Field) => {
    // Only its object knows whether a field of another library is optional.
    const required = foreignOf(type) && !isTag ? false : undefined;
    // An empty variable cannot be a number, so the object's `allowEmpty` covers its text and lists alone.
    const declared = { config: { type, secret, required, allowEmpty: allowEmpty && hasEmptyValue(type) } };
    const found = search.findField(variables, declared);
    return partOf({ key, name: `${whole.name}.${key}`, declared, variables, isTag, found }, inner, search);
  };
  return { ...whole, variants: variants.map((fields) => fields.map(fieldOf)) };
}

/** Looks an input up, and each of its fields: `DB_HOST` gives the field `host` of an input `db`. */
export function findInput(declaration: Declaration, search: Search): Part {
  const [key, declared] = declaration;
  const { name, variables } = namesOf(key, declared);
  const found = search.find(declaration);
  return partOf(
    { key, name, declared, variables, found },
    nestedFields(declared.config.type, variables),
    search,
  );
}

/** What was found for these fields, at any depth. */
export const foundIn = (fields: readonly Part[]): Ranked[] =>
  fields.flatMap(({ found, variants }) => [...(found ? [found] : []), ...foundIn(variants.flat())]);
