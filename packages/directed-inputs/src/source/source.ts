import { nameKey, variableName } from "./names.js";

export type Values = Readonly<Record<string, unknown>>;

/** A value, and the words for where it was found. */
export interface Found {
  readonly key: string;
  readonly value: unknown;
  readonly place: string;
  /** The name starts with the words of the prefix, in another spelling, and was found without them. */
  readonly isByLead?: boolean;
}

/** One place that holds inputs. Its names are indexed once, so a look-up does not grow with their number. */
export class Source {
  readonly kind: "merged" | "stdin" | "env" | "inputs";
  readonly #prefix: string;
  readonly #load: () => Values;
  #values: Values | undefined;
  #index: Map<string, string[]> | undefined;

  constructor(kind: Source["kind"], load: () => Values, prefix = "") {
    this.kind = kind;
    this.#load = load;
    this.#prefix = /[a-z\d]$/i.test(prefix) ? `${prefix}_` : prefix;
  }

  get values(): Values {
    this.#values ??= this.#load();
    return this.#values;
  }

  /** The same source with other values. */
  with(values: Values): Source {
    return new Source(this.kind, () => values, this.#prefix);
  }

  #keys(): string[] {
    const prefix = this.#prefix.toUpperCase();
    return Object.keys(this.values).filter((key) => key.slice(0, prefix.length).toUpperCase() === prefix);
  }

  #isSet(value: unknown): boolean {
    return value !== undefined && !(this.kind === "env" && value === "");
  }

  entries(stripsPrefix: boolean): [string, unknown][] {
    const entries = this.#keys().map((key): [string, unknown] => [
      stripsPrefix ? key.slice(this.#prefix.length) : key,
      this.values[key],
    ]);
    return entries.filter(([, value]) => this.#isSet(value));
  }

  /** The variable that a name asks for. */
  variableFor(name: string): string {
    const prefix = this.#prefix;
    return prefix && name.startsWith(prefix) ? name : prefix + variableName(name);
  }

  /** Where to supply a name, for a message. */
  placeFor(name: string): string {
    return this.#place(this.kind === "env" ? this.variableFor(name) : name);
  }

  #place(key: string): string {
    return this.kind === "env"
      ? `the variable ${key}`
      : `"${key}" ${this.kind === "stdin" ? "in the JSON on stdin" : "in inputs"}`;
  }

  /** The exact spelling wins, then that of a variable. A name may have the prefix or not. */
  find(name: string): Found | undefined {
    const prefix = this.#prefix;
    if (!this.#index) {
      this.#index = new Map();
      for (const key of this.#keys().sort()) {
        const common = nameKey(key.slice(prefix.length));
        this.#index.set(common, [...(this.#index.get(common) ?? []), key]);
      }
    }
    const [common, lead] = [nameKey(name), prefix && `${nameKey(prefix)}_`];
    const keys =
      this.#index.get(common) ??
      (lead && common.startsWith(lead) ? this.#index.get(common.slice(lead.length)) : undefined);
    if (!keys) return undefined;
    const isByLead = !this.#index.has(common) && !name.startsWith(prefix);
    for (const key of [prefix + name, name, this.variableFor(name), ...keys]) {
      // `_PATH` is another variable than `PATH`.
      const fits = keys.includes(key) && (prefix !== "" || key[0] !== "_" || name[0] === "_");
      const value = fits ? this.values[key] : undefined;
      if (this.#isSet(value)) return { key, value, place: this.#place(key), isByLead };
    }
    return undefined;
  }
}
