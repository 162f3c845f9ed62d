import { isRecord, quote } from "@sundry/core/internal";
import { orJson } from "../schema/coerce.js";
import { defaultOf, foreignOf } from "../schema/inspect.js";
import { validate } from "../schema/validate.js";
import { noneOf } from "../schema/variants.js";
import { foundIn, type Part } from "./find-input.js";
import { fallBack, type Outcome, read } from "./read-value.js";
import type { Ranked, Search } from "./search.js";

type Values = Readonly<Record<string, unknown>>;

/** An object's fields, read as one member of a union. */
interface Attempt {
  readonly fields: readonly Part[];
  readonly outcome: Outcome;
  /** A tag that rules this member out. */
  readonly wrongTag: Part | undefined;
}

/** A union's default has something for a member only if it has that member's tag, and then only the member's fields. */
function defaultFor(fields: readonly Part[], fallback: Values): Values {
  const isOwn = fields.every(
    ({ key, isTag, declared }) => !isTag || !validate(declared.config.type!, fallback[key]).issues,
  );
  return Object.fromEntries(
    Object.entries(fallback).filter(([key]) => isOwn && fields.some((field) => field.key === key)),
  );
}

/** Lays the variables of an object's fields over the object itself, each where it ranks at least as high. */
function readVariant(
  key: string,
  part: Part,
  fields: readonly Part[],
  base: Values,
  search: Search,
): Attempt {
  const given = new Map(Object.entries(base));
  let wrongTag: Part | undefined;
  const issues = fields.flatMap((field) => {
    const value = given.get(field.key);
    // What the object has for a field ranks as the object does, and as the lowest when that is a default.
    const inherited: Ranked | undefined =
      value === undefined
        ? undefined
        : { place: "its default", rank: Infinity, ...part.found, key: field.key, value, isText: false };
    const found = field.found && field.found.rank <= (inherited?.rank ?? Infinity) ? field.found : inherited;
    const outcome = resolvePart(field.name, { ...field, found }, search);
    if (outcome.issues && field.isTag) wrongTag ??= { ...field, found };
    if (!outcome.issues && outcome.given !== undefined) given.set(field.key, outcome.given);
    return outcome.issues ?? [];
  });
  const whole = { key, value: Object.fromEntries(given), place: `the fields of ${part.name}`, isText: false };
  return {
    fields,
    wrongTag,
    outcome: issues.length > 0 ? { issues } : read(key, part.declared, whole, false),
  };
}

/** Of the members that their tags allow, the one that reads the most variables. A valid one wins a tie. */
function likeliest(attempts: readonly Attempt[]): Attempt | undefined {
  const score = ({ fields, outcome }: Attempt) => foundIn(fields).length + (outcome.issues ? 0 : 0.5);
  return attempts.filter(({ wrongTag }) => !wrongTag).sort((a, b) => score(b) - score(a))[0];
}

/** The variables of other members are expected beside a tag that was set. Otherwise they were meant to be read. */
function warnOfUnread(
  { name, variants, found, declared }: Part,
  chosen: readonly Part[],
  search: Search,
): void {
  if (chosen.some((field) => field.isTag && (field.found ?? found))) return;
  const used = new Set(foundIn(chosen).map(({ place }) => place));
  const tag = chosen.find(({ isTag }) => isTag);
  for (const place of new Set(foundIn(variants.flat()).map((unread) => unread.place))) {
    if (used.has(place)) continue;
    const advice = tag ? ` Set ${quote(tag.name)} to choose that member.` : "";
    const message = `Input ${quote(name)} does not read ${place}, which is for another member of its union.${advice}`;
    search.opened.warnings.add({ reason: "unread-variable", message }, declared.config);
  }
}

function readFields(key: string, part: Part, search: Search): Outcome {
  const { declared, found, variants } = part;
  const { default: fallback, type } = declared.config;
  const whole: Outcome = found
    ? read(key, declared, found, found.rank >= 0, false)
    : { value: fallback ?? defaultOf(type) };
  if (whole.issues) return whole;
  // Another library's schema leaves JSON as text while a field is missing from it.
  const value = foreignOf(type) ? orJson(whole.value) : whole.value;
  if (found && !isRecord(value)) return resolvePart(key, { ...part, variants: [] }, search);
  const base = isRecord(value) ? value : {};
  const attempts = variants.map((fields) =>
    readVariant(key, part, fields, found || variants.length === 1 ? base : defaultFor(fields, base), search),
  );
  const chosen = likeliest(attempts);
  if (chosen) {
    warnOfUnread(part, chosen.fields, search);
    return chosen.outcome;
  }
  const tag = attempts[0]!.wrongTag!;
  const choices = variants
    .flat()
    .flatMap((field) => (field.key === tag.key ? [field.declared.config.type!] : []));
  return resolvePart(
    tag.name,
    { ...tag, declared: { config: { ...tag.declared.config, type: noneOf(choices) } } },
    search,
  );
}

function resolvePart(key: string, part: Part, search: Search, isInput = false): Outcome {
  const { declared, found, variables, variants } = part;
  if (foundIn(variants.flat()).length > 0) return readFields(key, part, search);
  if (found) return read(key, declared, found, found.rank >= 0);
  return fallBack(key, declared, () => [
    ...search.places(variables, isInput ? key : undefined),
    ...search
      .places(variants[0]?.[0]?.variables ?? [])
      .slice(0, 1)
      .map((place) => `each field, such as ${place}`),
  ]);
}

/** Decodes, coerces and checks what was found for one input. */
export const resolveOne = (part: Part, search: Search): Outcome => resolvePart(part.key, part, search, true);
