import { SundryError } from "@sundry/core";
import { invalidOption, type OptionNames, optionChecker, optionsObject } from "@sundry/core/internal";
import { base64Decode, decodeJson, decodeYaml } from "@sundry/data-types";
import { asSchema } from "../schema/foreign-schema.js";
import { schemaOfDefault } from "../schema/schema-of-default.js";
import type { DeclaredInput, InputConfig, InputOf, InputSchema, OutputOf } from "./config.js";
import { SCHEMA_KINDS } from "./declarations.js";

const checkConfig = /* @__PURE__ */ optionChecker([
  "name",
  "type",
  "sourceName",
  "aliases",
  "required",
  "default",
  "allowEmpty",
  "decodeBase64",
  "decodeJson",
  "decodeYaml",
  "secret",
  "description",
]);

const configNames = (): OptionNames<InputConfig> => ({
  name: "",
  type: "schema",
  sourceName: "env",
  aliases: "",
  required: "",
  default: "fallback",
  allowEmpty: "",
  decodeBase64: "",
  decodeJson: "",
  decodeYaml: "",
  secret: "sensitive",
  description: "desc doc",
});

/** An input such as `a.yaml` is a value, and no programmer's mistake to warn the host of. */
const QUIET = { onDiagnostic() {} };

/** Checks a config, and adds its decoders. Only what calls this brings them into a bundle. */
export function declareInput(given: InputConfig<InputSchema>): DeclaredInput {
  const config = checkConfig(given, configNames);
  const { aliases = [], decodeBase64, decodeJson: asJson, decodeYaml: asYaml } = config;
  const type = asSchema(config.type);
  if (config.type !== undefined && !type) throw invalidOption("type", config.type, SCHEMA_KINDS);
  if (typeof (config.allowEmpty ?? false) !== "boolean")
    throw invalidOption("allowEmpty", config.allowEmpty, "true or false");
  if (!Array.isArray(aliases) || aliases.some((alias) => typeof alias !== "string"))
    throw invalidOption("aliases", aliases, "a list of names");
  for (const option of ["name", "sourceName"] as const)
    if (typeof (config[option] ?? "") !== "string") throw invalidOption(option, config[option], "a name");
  if (asJson && asYaml)
    throw new SundryError("INVALID_OPTION", "Set decodeJson or decodeYaml, not both.", {
      reason: "invalid-option",
    });
  const decode = (given: string) => {
    const text = decodeBase64 ? base64Decode(given, { unwrapRawData: false }) : given;
    return asJson ? decodeJson(text, QUIET) : asYaml ? decodeYaml(text, QUIET) : text;
  };
  return Object.freeze({
    config: Object.freeze({
      ...config,
      type: type ?? (asJson || asYaml ? undefined : schemaOfDefault(config.default)),
    }),
    decode: decodeBase64 || asJson || asYaml ? decode : undefined,
  });
}

type ValueOf<Value, Config> = Config extends
  | { readonly default: NonNullable<unknown> | null }
  | { readonly required: true }
  ? Exclude<Value, undefined>
  : Config extends { readonly required: false }
    ? Value | undefined
    : Value;

/**
 * Gives a schema in a shape its names, default, decoding or secrecy.
 *
 * @throws `INVALID_OPTION` for a bad schema or config.
 * @example
 * ```ts
 * const z = await import("zod");
 * const shape = { ports: input(z.array(z.int()), { sourceName: "OPEN", decodeYaml: true }) };
 * readInputs(shape, { env: { OPEN: "- 80" } }); // => { ports: [80] }
 * ```
 */
export function input<
  Schema extends InputSchema,
  const Config extends Omit<InputConfig<Schema>, "type"> = object,
>(type: Schema, config?: Config): DeclaredInput<ValueOf<OutputOf<Schema>, Config>, InputOf<Schema>> {
  if (type === undefined) throw invalidOption("type", type, SCHEMA_KINDS);
  return declareInput({ ...optionsObject(config), type }) as DeclaredInput<never, never>;
}
