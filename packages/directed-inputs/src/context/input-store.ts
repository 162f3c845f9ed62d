import { SundryError } from "@sundry/core";
import { isRecord, looksSecret, optionsObject, quote, setOwn } from "@sundry/core/internal";
import { deepMerge } from "@sundry/data-types";
import { processEnv } from "#host";
import { secretsIn } from "../resolve/secrets.js";
import { lookUp, lookUpRespelled } from "../source/look-up.js";
import { type Opened, openSources } from "../source/open-sources.js";
import type { SourceOptions } from "../source/options.js";
import { type Found, Source, type Values } from "../source/source.js";

/** The inputs that an object sees, as they are in their sources. */
export interface InputContext {
  /** All of them, under their own keys. */
  readonly inputs: Readonly<Record<string, unknown>>;
  /** True between `freezeInputs` and `thawInputs`. */
  readonly frozen: boolean;
  /** The value of a name in any case style, or else the fallback. */
  get(name: string, fallback?: unknown): unknown;
}

function deepFreeze<Value>(value: Value): Value {
  // What `deepMerge` shares with the caller, such as a date, is not ours to freeze.
  const isCopy =
    Array.isArray(value) || (isRecord(value) && Object.getPrototypeOf(value) === Object.prototype);
  if (isCopy) for (const item of Object.values(Object.freeze(value))) deepFreeze(item);
  return value;
}

/** One object's sources. It has the environment as it was when this was made. */
export class InputStore implements InputContext {
  sources: readonly Source[];
  readonly #listeners: Omit<Opened, "sources">;
  readonly #stripsPrefix: boolean;
  #saved: readonly Source[] | undefined;

  constructor(options: SourceOptions | undefined) {
    const settings = optionsObject(options);
    const { sources, ...listeners } = openSources({ ...settings, env: settings.env ?? { ...processEnv() } });
    this.sources = [new Source("merged", () => ({})), ...sources];
    this.#listeners = listeners;
    this.#stripsPrefix = Boolean(settings.stripEnvPrefix);
  }

  get opened(): Opened {
    return { ...this.#listeners, sources: this.sources };
  }

  get inputs(): Values {
    return Object.freeze(
      Object.fromEntries(this.sources.toReversed().flatMap((source) => source.entries(this.#stripsPrefix))),
    );
  }

  get frozen(): boolean {
    return this.#saved !== undefined;
  }

  #find(name: string, ways: readonly (typeof lookUp)[]): Found | undefined {
    for (const way of ways)
      for (const source of this.sources) {
        const found = way(source, {
          names: [String(name)],
          isTaken: () => false,
          counts: ({ value }) => value !== null,
          allowsEmpty: Boolean(source.variables.allowEmpty),
        });
        if (found?.problem)
          throw new SundryError(
            "INVALID_INPUT",
            `Input ${quote(name)} is not valid in ${found.place}. ${found.problem}`,
            { reason: "invalid-inputs" },
          );
        if (found) return found;
      }
    return undefined;
  }

  get(name: string, fallback?: unknown): unknown {
    const { onSecret, warnings } = this.#listeners;
    return warnings.after(() => {
      const found = this.#find(name, [lookUp, lookUpRespelled]);
      if (found && onSecret)
        for (const secret of secretsIn(found.value, found.isSecret || looksSecret(name))) onSecret(secret);
      return found ? found.value : fallback;
    });
  }

  freeze(): Values {
    this.#saved = this.sources.map((source) => source.with(deepMerge({ ...source.values })));
    return deepFreeze(deepMerge(this.inputs));
  }

  thaw(): Values {
    this.sources = this.#saved ?? this.sources;
    this.#saved = undefined;
    return this.inputs;
  }

  merge(record: object): Values {
    if (!isRecord(record))
      throw new SundryError("INVALID_INPUT", "Expected an object of inputs to merge.", {
        reason: "invalid-argument",
      });
    const [merged, ...others] = this.sources as [Source, ...Source[]];
    const values = { ...merged.values };
    for (const [name, value] of Object.entries(record))
      setOwn(values, merged.find(name)?.key ?? name, deepMerge(this.#find(name, [lookUp])?.value, value));
    this.sources = [merged.with(values), ...others];
    return this.inputs;
  }
}
