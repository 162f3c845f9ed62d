/**
 * True when the platform's JSON gets a value right: it is all plain data within `levels` of nesting, and no
 * number is past 2^53 or is -0. This walk is the whole cost of the fast path.
 */
export function isOrdinary(value: unknown, levels: number): boolean {
  if (typeof value === "string") return true;
  if (typeof value === "number") return Math.abs(value) <= Number.MAX_SAFE_INTEGER && !Object.is(value, -0);
  if (typeof value !== "object" || value === null) return typeof value === "boolean" || value === null;
  if (levels === 0) return false;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++)
      if (!isOrdinary(value[index], levels - 1)) return false;
    return true;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key];
    if (typeof item !== "string" && item !== undefined && !isOrdinary(item, levels - 1)) return false;
  }
  return true;
}
