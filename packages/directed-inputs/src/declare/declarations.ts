import { invalidOption, isRecord } from "@sundry/core/internal";
import { isSchema } from "../schema/inspect.js";
import type { DeclaredInput, InputShape } from "./config.js";

export type Declarations = readonly (readonly [key: string, declared: DeclaredInput])[];

export function declarationsOf(shape: InputShape): Declarations {
  if (!isRecord(shape) || isSchema(shape))
    throw invalidOption("shape", shape, "an object of schemas (of a zod object, its .shape)");
  return Object.entries(shape).map(([key, entry]) => {
    if (isSchema(entry)) return [key, { config: { type: entry } }];
    if (!isRecord(entry?.config)) throw invalidOption(key, entry, "a schema of zod 4, or what input() gives");
    return [key, entry];
  });
}

/** An input's names in the environment, and in the other sources. */
export function namesOf(key: string, { config: { name = key, sourceName, aliases = [] } }: DeclaredInput) {
  const variables = [sourceName ?? name, ...aliases];
  return { name, variables, keys: [...new Set([...variables, name])] };
}

export function isSecret(key: string, declared: DeclaredInput): boolean {
  return (
    declared.config.secret ??
    [key, ...namesOf(key, declared).keys].some((name) =>
      /key|token|secret|pass|pwd|pw$|credential|auth(?!or\b)|jwt|cookie|dsn|pat$/i.test(name),
    )
  );
}
