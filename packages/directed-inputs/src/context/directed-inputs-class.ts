import type { WarningOptions } from "@sundry/core";
import { optionsObject } from "@sundry/core/internal";
import { parseBoolean } from "@sundry/data-types";
import type { $ZodType } from "zod/v4/core";
import type { InputConfig, InputSchema, OutputOf } from "../declare/config.js";
import { declareInput } from "../declare/input.js";
import { resolveInputs } from "../resolve/resolve-inputs.js";
import { checkOptions, type SourceOptions, sourceOptionNames } from "../source/options.js";
import { OPTIONS, storeOf } from "./get-input-context.js";
import type { InputStore } from "./input-store.js";

/** Text that spells a value of the fallback's type becomes one, so that `"false"` is not taken as true. Other text stays. */
function asTypeOf(fallback: unknown, text: string): unknown {
  if (typeof fallback === "number")
    return String(Number(text)) === text && Number.isFinite(Number(text)) ? Number(text) : text;
  try {
    return typeof fallback === "boolean" ? parseBoolean(text) : text;
  } catch {
    return text;
  }
}

export interface DirectedInputsClassOptions extends Omit<SourceOptions, "fromEnv"> {
  /** Default: true. */
  readonly fromEnvironment?: boolean | undefined;
}

export type GetInputOptions<Schema extends InputSchema = $ZodType> = Pick<
  InputConfig<Schema>,
  "type" | "required" | "secret" | "allowEmpty" | keyof WarningOptions
>;

export type DecodeInputOptions<Schema extends InputSchema = $ZodType> = Omit<
  InputConfig<Schema>,
  "name" | "description"
>;

/**
 * A base class whose methods ask for inputs by name. It has the environment as it was at construction.
 *
 * @throws `INVALID_OPTION`; from its methods, what `readInputs` throws.
 * @example
 * ```ts
 * const z = await import("zod");
 * new DirectedInputsClass({ env: { PORT: "80" } }).getInput("port", 3000, { type: z.int() }); // => 80
 * ```
 */
export class DirectedInputsClass {
  readonly #store: InputStore;

  constructor(options?: DirectedInputsClassOptions) {
    const { fromEnvironment, ...others } = checkOptions(options, () => {
      const { fromEnv: _, ...names } = sourceOptionNames();
      return { ...names, fromEnvironment: "" };
    });
    const inherited: SourceOptions | undefined = Reflect.get(new.target, OPTIONS);
    this.#store = storeOf(this, {
      ...inherited,
      ...others,
      ...(fromEnvironment !== undefined && { fromEnv: fromEnvironment }),
    });
  }

  /** All inputs, as they are in their sources. */
  get inputs(): Readonly<Record<string, unknown>> {
    return this.#store.inputs;
  }

  /** An input, or else the fallback. A missing one is `undefined`, unless it is `required`. */
  getInput<Schema extends InputSchema>(
    name: string,
    fallback: undefined,
    options: GetInputOptions<Schema> & { readonly type: Schema; readonly required: true },
  ): OutputOf<Schema>;
  getInput<Schema extends InputSchema, Fallback extends OutputOf<Schema> | null | undefined>(
    name: string,
    fallback: Fallback,
    options: GetInputOptions<Schema> & { readonly type: Schema },
  ): OutputOf<Schema> | Extract<Fallback, null | undefined>;
  getInput(name: string, fallback?: unknown, options?: GetInputOptions<InputSchema>): unknown;
  getInput(name: string, fallback?: unknown, options?: GetInputOptions<InputSchema>): unknown {
    return this.decodeInput(name, { ...optionsObject(options), default: fallback });
  }

  /** An input that is Base64, JSON or YAML. A `default` is not decoded. */
  decodeInput<Schema extends InputSchema>(
    name: string,
    options: DecodeInputOptions<Schema> & { readonly type: Schema },
  ): OutputOf<Schema> | undefined;
  decodeInput(name: string, options?: DecodeInputOptions<InputSchema>): unknown;
  decodeInput(name: string, options?: DecodeInputOptions<InputSchema>): unknown {
    const { required = false, default: fallback, ...config } = optionsObject(options);
    // An empty variable spells no number or boolean, whatever the sources allow.
    const allowEmpty =
      config.allowEmpty ?? (!config.type && /^(?:number|boolean)$/.test(typeof fallback) ? false : undefined);
    const declared = declareInput({
      ...config,
      allowEmpty,
      name,
      required: required && fallback === undefined,
    });
    const value = resolveInputs({ inputs: [[name, declared]] }, this.#store.opened)[name];
    if (value === undefined) return fallback;
    const isBare = !config.type && !config.decodeJson && !config.decodeYaml;
    return isBare && typeof value === "string" ? asTypeOf(fallback, value) : value;
  }

  /** Saves the inputs for `thawInputs`, and gives a deeply frozen copy. */
  freezeInputs(): Readonly<Record<string, unknown>> {
    return this.#store.freeze();
  }

  /** Goes back to what `freezeInputs` saved, and gives the inputs. */
  thawInputs(): Readonly<Record<string, unknown>> {
    return this.#store.thaw();
  }

  /** Merges values in as `deepMerge` does, above every source, and gives the inputs. */
  mergeInputs(record: object): Readonly<Record<string, unknown>> {
    return this.#store.merge(record);
  }
}
