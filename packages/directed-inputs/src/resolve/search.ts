import { setOwn } from "@sundry/core/internal";
import { type Declaration, type Field, namesOf, nestedFields } from "../declare/declarations.js";
import { takesNull } from "../schema/validate.js";
import { type IsTaken, lookUp } from "../source/look-up.js";
import { type Found, Source } from "../source/source.js";

/** What was found, and the place of its source among all. The lowest rank wins, and an argument's is -1. */
export interface Ranked extends Found {
  readonly rank: number;
}

const variablesOf = (fields: readonly Field[]): string[] =>
  fields.flatMap((field) => [...field.variables, ...variablesOf(field.fields)]);

const isOneOf = (names: readonly string[], key: string, source: Source) =>
  names.map((name) => source.find(name)).some((found) => found?.key === key && !found.isLoose);

/** Where the inputs of one call are looked for. */
export class Search {
  readonly #inputs: readonly Declaration[];
  readonly #sources: readonly Source[];
  readonly #args: object | undefined;
  /** The arguments that are no input's by their exact key. */
  readonly #otherArgs: Source;

  constructor(inputs: readonly Declaration[], sources: readonly Source[], args: object | undefined) {
    this.#inputs = inputs;
    this.#sources = sources;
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

  /** `null` in a source counts as unset, unless the schema takes it. */
  find([key, declared]: Declaration): Ranked | undefined {
    const argument = this.#argument(key);
    if (argument) return { ...argument, rank: -1 };
    const { variables, keys } = namesOf(key, declared);
    const { type } = declared.config;
    const counts = ({ value }: Found) => value !== null || Boolean(type && takesNull(type));
    for (const [rank, source] of this.#sources.entries()) {
      const found = lookUp(source.kind === "env" ? variables : keys, source, this.#isTaken, counts);
      if (found) return { ...found, rank };
    }
    return undefined;
  }

  /** A field of a nested object under a name of its own, as `DB_HOST` or `db-host`, unless that is an input's. */
  findField(variables: readonly string[]): Ranked | undefined {
    for (const [index, source] of [this.#otherArgs, ...this.#sources].entries()) {
      const isFree = ({ key, value }: Found) =>
        value !== null && !this.#inputs.some((input) => isOneOf(namesOf(...input).variables, key, source));
      const found = lookUp(variables, source, this.#isTaken, isFree);
      // A variable is more exact than JSON in another one. Elsewhere the object's own field is.
      if (found) return { ...found, rank: index - (source.kind === "env" ? 1 : 0.5) };
    }
    return undefined;
  }

  /** Where to supply an input, for a message. A field of one has no `key`, and can only be a variable. */
  places(variables: readonly string[], key?: string): string[] {
    const places = this.#sources
      .filter(({ kind }) => (key === undefined ? kind === "env" : kind !== "merged"))
      .flatMap((source) => variables.map((name) => source.placeFor(name)));
    return [...(this.#args && key !== undefined ? [`the argument ${key}`] : []), ...new Set(places)];
  }
}
