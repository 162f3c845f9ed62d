import { isRecord } from "@sundry/core/internal";
import type { DeclaredInput } from "../declare/config.js";
import { type Declaration, type Field, namesOf, nestedFields } from "../declare/declarations.js";
import { defaultOf } from "../schema/inspect.js";
import { fallBack, type Outcome, read } from "./read-value.js";
import type { Ranked, Search } from "./search.js";

/** An input, or a field of one that is an object. */
interface Part {
  /** With dots, as in `db.host`. */
  readonly name: string;
  readonly declared: DeclaredInput;
  readonly variables: readonly string[];
  readonly found: Ranked | undefined;
  readonly fields: readonly (readonly [key: string, part: Part])[];
}

function partOf(whole: Omit<Part, "fields">, fields: readonly Field[], search: Search): Part {
  const { secret } = whole.declared.config;
  return {
    ...whole,
    fields: fields.map(({ key, type, variables, fields: inner }) => {
      const declared = { config: { type, secret } };
      const field = { name: `${whole.name}.${key}`, declared, variables, found: search.findField(variables) };
      return [key, partOf(field, inner, search)];
    }),
  };
}

const hasFoundField = ({ fields }: Part): boolean =>
  fields.some(([, field]) => field.found || hasFoundField(field));

/** Lays the variables of an object's fields over the object itself, each where it ranks at least as high. */
function readFields(key: string, part: Part, search: Search): Outcome {
  const { declared, found, fields } = part;
  const { default: fallback, type } = declared.config;
  const whole: Outcome = found
    ? read(key, declared, found, found.rank >= 0, false)
    : { value: fallback ?? defaultOf(type) };
  if (whole.issues) return whole;
  const base = whole.value ?? {};
  if (!isRecord(base) || (found && whole.value === null))
    return resolvePart(key, { ...part, fields: [] }, search);
  const given = new Map(Object.entries(base));
  const issues = fields.flatMap(([name, field]) => {
    const value = given.get(name);
    // What the object has for a field ranks as the object does, and as the lowest when that is a default.
    const inherited: Ranked | undefined =
      value === undefined
        ? undefined
        : { place: "its default", rank: Infinity, ...found, key: name, value, isText: false };
    const winner = field.found && field.found.rank <= (inherited?.rank ?? Infinity) ? field.found : inherited;
    const outcome = resolvePart(field.name, { ...field, found: winner }, search);
    if (!outcome.issues && outcome.given !== undefined) given.set(name, outcome.given);
    return outcome.issues ?? [];
  });
  if (issues.length > 0) return { issues };
  const place = `the fields of ${part.name}`;
  return read(key, declared, { key, value: Object.fromEntries(given), place, isText: false }, false);
}

function resolvePart(key: string, part: Part, search: Search, isInput = false): Outcome {
  const { declared, found, variables, fields } = part;
  if (hasFoundField(part)) return readFields(key, part, search);
  if (found) return read(key, declared, found, found.rank >= 0);
  return fallBack(key, declared, () => [
    ...search.places(variables, isInput ? key : undefined),
    ...fields.slice(0, 1).flatMap(([, field]) =>
      search
        .places(field.variables)
        .slice(0, 1)
        .map((place) => `each field, such as ${place}`),
    ),
  ]);
}

/** Finds, decodes, coerces and checks one input. `DB_HOST` gives the field `host` of an input `db`. */
export function resolveOne(declaration: Declaration, search: Search): Outcome {
  const [key, declared] = declaration;
  const { name, variables } = namesOf(key, declared);
  return resolvePart(
    key,
    partOf(
      { name, declared, variables, found: search.find(declaration) },
      nestedFields(declared.config.type, variables),
      search,
    ),
    search,
    true,
  );
}
