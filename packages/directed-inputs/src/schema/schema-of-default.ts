import type { $ZodType } from "zod/v4/core";

/**
 * Stands in for the schema of an input that has only a default, so that `"false"` is not taken as true. It guides the
 * coercion of text, and passes any other value. It is made by hand, so that no part of zod is imported.
 */
export function schemaOfDefault(fallback: unknown): $ZodType | undefined {
  const type = typeof fallback;
  if (type !== "boolean" && type !== "number" && type !== "bigint") return undefined;
  const validate = (value: unknown) => ((value ?? null) === null ? { issues: [] } : { value });
  return { _zod: { def: { type } }, "~standard": { validate } } as unknown as $ZodType;
}
