import { SundryError } from "@sundry/core";
import { isRecord, optionsObject, quote, setOwn } from "@sundry/core/internal";
import { deepMerge } from "@sundry/data-types";
import { processEnv } from "#host";
import { lookUp } from "../source/look-up.js";
import { openSources } from "../source/open-sources.js";
import type { SourceOptions } from "../source/options.js";
import { Source, type Values } from "../source/source.js";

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
  readonly #stripsPrefix: boolean;
  #saved: readonly Source[] | undefined;

  constructor(options: SourceOptions | undefined) {
    const settings = optionsObject(options);
    this.sources = [
      new Source("merged", () => ({})),
      ...openSources({ ...settings, env: settings.env ?? { ...processEnv() } }),
    ];
    this.#stripsPrefix = Boolean(settings.stripEnvPrefix);
  }

  get inputs(): Values {
    return Object.freeze(
      Object.fromEntries(this.sources.toReversed().flatMap((source) => source.entries(this.#stripsPrefix))),
    );
  }

  get frozen(): boolean {
    return this.#saved !== undefined;
  }

  get(name: string, fallback?: unknown): unknown {
    for (const source of this.sources) {
      const found = lookUp(
        [String(name)],
        source,
        () => false,
        ({ value }) => value !== null,
      );
      if (found?.problem)
        throw new SundryError(
          "INVALID_INPUT",
          `Input ${quote(name)} is not valid in ${found.place}. ${found.problem}`,
          { reason: "invalid-inputs" },
        );
      if (found) return found.value;
    }
    return fallback;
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
      setOwn(values, merged.find(name)?.key ?? name, deepMerge(this.get(name), value));
    this.sources = [merged.with(values), ...others];
    return this.inputs;
  }
}
