import { invalidOption } from "@sundry/core/internal";

/** Checks an option that is true or false, since the text `"false"` would count as true. */
export function resolveFlag<Options>(
  options: Options,
  name: keyof Options & string,
  fallback = false,
): boolean {
  const value = options[name] ?? fallback;
  if (typeof value !== "boolean") throw invalidOption(name, value, "true or false");
  return value;
}
