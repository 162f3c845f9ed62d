import { quote } from "@sundry/core/internal";
import { joinedName, nameKey, variableName } from "./names.js";

export type Values = Readonly<Record<string, unknown>>;

/** A value, and the words for where it was found. */
export interface Found {
  readonly key: string;
  readonly value: unknown;
  readonly place: string;
  /** Text that is not yet of any type, as a variable's is. A string in JSON is decoded already. */
  readonly isText: boolean;
  /** It was found without the words of the prefix that the name starts with. */
  readonly isLoose?: boolean;
  /** It comes from a file, as secrets do. */
  readonly isSecret?: boolean;
  /** It may hold the value of another variable, which may be a secret. */
  readonly isExpanded?: boolean;
  /** Why it has no value after all. */
  readonly problem?: string;
}

/** What is special to variables, from the environment or from a `file`. */
interface VariableSettings {
  readonly prefix?: string;
  readonly fromFiles?: boolean;
  readonly allowEmpty?: boolean;
  readonly file?: string | URL;
  readonly expand?: boolean | undefined;
}

/** One place that holds inputs. Its names are indexed once, so a look-up does not grow with their number. */
export class Source {
  readonly kind: "args" | "merged" | "stdin" | "env" | "inputs";
  readonly variables: VariableSettings;
  readonly #prefix: string;
  readonly #load: () => Values;
  #values: Values | undefined;
  #index: Map<string, string[]> | undefined;
  #byLetters: Map<string, string[]> | undefined;

  constructor(kind: Source["kind"], load: () => Values, variables: VariableSettings = {}) {
    const { prefix = "" } = variables;
    this.variables = variables;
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
    return new Source(this.kind, () => values, this.variables);
  }

  #keys(): string[] {
    const prefix = this.#prefix.toUpperCase();
    return Object.keys(this.values).filter((key) => key.slice(0, prefix.length).toUpperCase() === prefix);
  }

  #isSet(value: unknown, allowsEmpty = this.variables.allowEmpty): boolean {
    return value !== undefined && (value !== "" || this.kind !== "env" || Boolean(allowsEmpty));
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
    const { file } = this.variables;
    if (this.kind === "env") return `the variable ${key}${file ? ` in ${quote(String(file))}` : ""}`;
    if (this.kind === "args") return `the argument ${key}`;
    return `"${key}" ${this.kind === "stdin" ? "in the JSON on stdin" : "in inputs"}`;
  }

  #found(key: string, isLoose: boolean, allowsEmpty: boolean): Found | undefined {
    const value = this.values[key];
    const isText = this.kind === "env" || this.kind === "args";
    return this.#isSet(value, allowsEmpty)
      ? { key, value, place: this.#place(key), isText, isLoose, isExpanded: Boolean(this.variables.expand) }
      : undefined;
  }

  get #keysByName(): Map<string, string[]> {
    if (!this.#index) {
      this.#index = new Map();
      for (const key of this.#keys().sort()) {
        const shared = nameKey(key.slice(this.#prefix.length));
        this.#index.set(shared, [...(this.#index.get(shared) ?? []), key]);
      }
    }
    return this.#index;
  }

  /**
   * The names here that break the same letters into other words, as `GITHUB_TOKEN` does for `gitHubToken`. One word
   * is not enough, so `userName` does not find the system's `USERNAME`.
   */
  otherSpellings(name: string): string[] {
    if (!this.#byLetters) {
      this.#byLetters = new Map();
      const names = [...this.#keysByName.keys()];
      const inFiles = this.variables.fromFiles ? names.filter((key) => key.endsWith("_FILE")) : [];
      for (const spelling of [...names, ...inFiles.map((key) => key.slice(0, -"_FILE".length))]) {
        const letters = spelling.replaceAll("_", "");
        if (letters !== spelling)
          this.#byLetters.set(letters, [...(this.#byLetters.get(letters) ?? []), spelling]);
      }
    }
    return this.#byLetters.get(joinedName(name)) ?? [];
  }

  /** The exact spelling wins, then that of a variable. A name may have the prefix or not. */
  find(name: string, allowsEmpty = false): Found | undefined {
    const prefix = this.#prefix;
    const [common, lead] = [nameKey(name), prefix && `${nameKey(prefix)}_`];
    const exact = this.#keysByName.get(common);
    const keys =
      exact ??
      (lead && common.startsWith(lead) ? this.#keysByName.get(common.slice(lead.length)) : undefined);
    if (!keys) return undefined;
    for (const key of [prefix + name, name, this.variableFor(name), ...keys]) {
      // `_PATH` is another variable than `PATH`.
      const fits = keys.includes(key) && (prefix !== "" || key[0] !== "_" || name[0] === "_");
      const found = fits && this.#found(key, !exact && !name.startsWith(prefix), allowsEmpty);
      if (found) return found;
    }
    return undefined;
  }
}
