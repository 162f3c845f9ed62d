import { OPTION_KEYS } from "../task/check-options.js";
import type { Codec, TaskOptions } from "../task/options.js";

/** A copy of the caller's options, with `codecs` after those that are in `use` already. */
export function withCodecs<Options extends TaskOptions>(
  options: Options | undefined,
  ...codecs: Codec[]
): Options {
  const given = (options ?? {}) as Record<string, unknown>;
  // The call refuses these in its own way, which for most is a rejection.
  if (typeof given !== "object" || (given.use !== undefined && !Array.isArray(given.use))) return options!;
  const copy: Record<string, unknown> = {};
  // The options may be an instance of a class, whose getters and methods are not its own keys.
  for (const key of [...Object.keys(given), ...OPTION_KEYS, "onWarning", "onDiagnostic"]) {
    const value = given[key];
    if (value !== undefined) copy[key] = typeof value === "function" ? value.bind(given) : value;
  }
  return { ...copy, use: [...(options?.use ?? []), ...codecs] } as unknown as Options;
}
