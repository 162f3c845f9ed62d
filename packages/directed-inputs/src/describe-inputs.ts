import { globalRegistry } from "zod/v4/core";
import type { InputShape, ObjectShape } from "./declare/config.js";
import { declarationsOf, isSecret, namesOf } from "./declare/declarations.js";
import { fallBack } from "./resolve/read-value.js";
import { defaultOf, layersOf, typeName } from "./schema/inspect.js";
import { openSources } from "./source/open-sources.js";
import { checkOptions, type SourceOptions, sourceOptionNames } from "./source/options.js";

export interface InputDescription {
  readonly name: string;
  /** The environment variable, with its prefix. */
  readonly variable: string;
  /** Such as `integer`, `string[]` or `"dev" | "prod"`. */
  readonly type: string;
  readonly required: boolean;
  /** Never that of a secret. */
  readonly default: unknown;
  readonly description: string | undefined;
  readonly secret: boolean;
}

/**
 * Describes each input, for help text or a `.env.example`. It reads no source.
 *
 * @throws `INVALID_OPTION` for a bad shape or option.
 * @example
 * ```ts
 * const z = await import("zod");
 * describeInputs({ maxAge: z.int().default(60) }, { envPrefix: "APP_" }).map((it) => `${it.variable}=${it.default}`); // => ["APP_MAX_AGE=60"]
 * ```
 */
export function describeInputs(
  shape: InputShape | ObjectShape,
  options?: SourceOptions,
): readonly InputDescription[] {
  const [env] = openSources({ envPrefix: checkOptions(options, sourceOptionNames).envPrefix }).sources;
  const descriptions = declarationsOf(shape).inputs.map(([key, declared]) => {
    const { type, description } = declared.config;
    const { name, variables } = namesOf(key, declared);
    const outcome = fallBack(key, declared, () => []);
    const secret = isSecret(key, declared);
    const layers = type ? layersOf(type) : [];
    return Object.freeze({
      name,
      variable: env!.variableFor(variables[0]!),
      type: typeName(type),
      required: Boolean(outcome.issues),
      default: secret ? undefined : (declared.config.default ?? defaultOf(type)),
      description: description ?? layers.map((layer) => globalRegistry.get(layer)?.description).find(Boolean),
      secret,
    });
  });
  return Object.freeze(descriptions);
}
