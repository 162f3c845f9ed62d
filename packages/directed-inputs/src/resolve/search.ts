import { advised, quote, setOwn } from "@sundry/core/internal";
import type { DeclaredInput } from "../declare/config.js";
import { type Declaration, type Field, namesOf, nestedFields } from "../declare/declarations.js";
import { hasEmptyValue, takesNull } from "../schema/validate.js";
import { type IsTaken, lookUp, lookUpRespelled, type Query } from "../source/look-up.js";
import { isSystemVariable, nameKey } from "../source/names.js";
import type { Opened } from "../source/open-sources.js";
import { type Found, Source } from "../source/source.js";

/** What was found, and the place of its source among all. The lowest rank wins, and an argument's is -1. */
export interface Ranked extends Found {
  readonly rank: number;
}

const variablesOf = (variants: readonly (readonly Field[])[]): string[] =>
  variants.flat().flatMap((field) => [...field.variables, ...variablesOf(field.variants)]);

/** For all inputs at once, the option covers only those that empty text can spell: a workflow sets every input. */
const allowsEmpty = ({ config }: DeclaredInput, source: Source) =>
  config.allowEmpty ??
  (Boolean(source.variables.allowEmpty) &&
    !config.decodeJson &&
    !config.decodeYaml &&
    hasEmptyValue(config.type));

const isOneOf = (names: readonly string[], key: string, source: Source) =>
  names
    .flatMap((name) => [source.find(name), source.find(name, true)])
    .some((found) => found?.key === key && !found.isLoose);

/** Where the inputs of one call are looked for. */
export class Search {
  readonly opened: Opened;
  readonly #inputs: readonly Declaration[];
  readonly #sources: readonly Source[];
  readonly #args: object | undefined;
  /** The arguments that are no input's by their exact key. */
  readonly #otherArgs: Source;
  /** For a method under a class's shape: the inputs that it declares itself. It may take any other argument too. */
  readonly #shared: readonly string[] | undefined;

  constructor(
    inputs: readonly Declaration[],
    opened: Opened,
    args: object | undefined,
    shared?: readonly string[],
  ) {
    this.#shared = shared;
    this.opened = opened;
    this.#inputs = inputs;
    this.#sources = opened.sources;
    this.#args = args;
    this.#otherArgs = new Source("args", () => {
      const own = new Set(inputs.map(([key]) => key));
      const others: Record<string, unknown> = {};
      for (const key of Object.keys(args ?? {}))
        if (!own.has(key)) setOwn(others, key, Reflect.get(args!, key));
      return others;
    });
  }

  /** With the prefix `APP_`, `APP_NAME` serves `appName` only where it is not the variable of another input. */
  readonly #isTaken: IsTaken = (key, source) =>
    this.#inputs.some((input) => {
      const { variables } = namesOf(...input);
      return isOneOf(
        [...variables, ...variablesOf(nestedFields(input[1].config.type, variables))],
        key,
        source,
      );
    });

  #argument(key: string): Found | undefined {
    const args = this.#args;
    if (!args) return undefined;
    // An inherited argument counts, but not what every object inherits, such as `toString`.
    const value: unknown =
      Object.hasOwn(args, key) || !(key in Object.prototype) ? Reflect.get(args, key) : undefined;
    return value === undefined
      ? this.#otherArgs.find(key)
      : { key, value, place: `the argument ${key}`, isText: true };
  }

  /** A name that breaks its words elsewhere ranks below every source, and above only a default. */
  #findRespelled(queryOf: (source: Source) => Query): Ranked | undefined {
    for (const source of [this.#otherArgs, ...this.#sources]) {
      const found = lookUpRespelled(source, queryOf(source));
      if (found) return { ...found, rank: source.kind === "args" ? -1 : this.#sources.length };
    }
    return undefined;
  }

  /** An input that is spelled as the variable, or has it as another name, asks for it on purpose. */
  #warnOfSystemVariable([key, declared]: Declaration, found: Found, { kind, variables }: Source): void {
    if (kind !== "env" || variables.prefix || variables.file || !isSystemVariable(found.key)) return;
    const { name, variables: asked } = namesOf(key, declared);
    if (asked.some((other) => other === found.key || other === found.key.toUpperCase())) return;
    const wording = advised(
      `Input ${quote(name)} was read from the system's variable ${found.key}.`,
      `Pass envPrefix or fromEnv: false. If that variable is meant, give the input sourceName: "${found.key}".`,
    );
    this.opened.warnings.add({ reason: "system-variable", ...wording, option: "envPrefix" }, declared.config);
  }

  /** `null` in a source counts as unset, unless the schema takes it. */
  find(declaration: Declaration): Ranked | undefined {
    const [key, declared] = declaration;
    const argument = this.#argument(key);
    if (argument) return { ...argument, rank: -1 };
    const { variables, keys } = namesOf(key, declared);
    const { type } = declared.config;
    const queryOf = (source: Source): Query => ({
      names: source.kind === "env" ? variables : source.kind === "args" ? [key] : keys,
      isTaken: this.#isTaken,
      counts: ({ value }) => value !== null || Boolean(type && takesNull(type)),
      allowsEmpty: allowsEmpty(declared, source),
    });
    for (const [rank, source] of this.#sources.entries()) {
      const found = lookUp(source, queryOf(source));
      if (!found) continue;
      this.#warnOfSystemVariable(declaration, found, source);
      return { ...found, rank };
    }
    return this.#findRespelled(queryOf);
  }

  /** A field of a nested object under a name of its own, as `DB_HOST` or `db-host`, unless that is an input's. */
  findField(names: readonly string[], declared: DeclaredInput): Ranked | undefined {
    const queryOf = (source: Source): Query => ({
      names,
      isTaken: this.#isTaken,
      counts: ({ key, value }) =>
        value !== null && !this.#inputs.some((input) => isOneOf(namesOf(...input).variables, key, source)),
      allowsEmpty: allowsEmpty(declared, source),
    });
    for (const [index, source] of [this.#otherArgs, ...this.#sources].entries()) {
      const found = lookUp(source, queryOf(source));
      // A variable is more exact than JSON in another one. Elsewhere the object's own field is.
      if (found) return { ...found, rank: index - (source.kind === "env" ? 1 : 0.5) };
    }
    return this.#findRespelled(queryOf);
  }

  /** What the sources hold that is no input and no field. The environment is shared, and does not count. */
  unknownKeys(): Found[] {
    const names = this.#inputs.flatMap(([key, declared]) => {
      const { keys, variables } = namesOf(key, declared);
      return [key, ...keys, ...variablesOf(nestedFields(declared.config.type, variables))];
    });
    names.push(...(this.#shared ?? []));
    const sources = this.#sources.filter(({ kind }) => kind !== "env");
    return [...(this.#shared ? [] : [this.#otherArgs]), ...sources].flatMap((source) => {
      const known = new Set(names.flatMap((name) => [nameKey(name), ...source.otherSpellings(name)]));
      return source
        .entries(false)
        .filter(([key]) => !known.has(nameKey(key)))
        .map(([key, value]) => ({ key, value, place: source.placeFor(key), isText: source.kind === "args" }));
    });
  }

  /** Where to supply an input, for a message. A field of one has no `key`, and can only be a variable. */
  places(variables: readonly string[], key?: string): string[] {
    const places = this.#sources
      .filter(({ kind }) => (key === undefined ? kind === "env" : kind !== "merged"))
      .flatMap((source) => variables.map((name) => source.placeFor(name)));
    return [...(this.#args && key !== undefined ? [`the argument ${key}`] : []), ...new Set(places)];
  }
}
