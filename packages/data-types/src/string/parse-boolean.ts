import { invalidArgument } from "@sundry/core/internal";

/**
 * Reads `y`, `yes`, `t`, `true`, `on` and `1` as true, and `n`, `no`, `f`, `false`, `off` and `0` as false, in
 * any case.
 *
 * @throws `INVALID_INPUT` for any other text.
 * @example
 * ```ts
 * parseBoolean("OFF"); // => false
 * ```
 */
export function parseBoolean(text: string): boolean {
  const found = typeof text === "string" && /^(?:(y|yes|t|true|on|1)|n|no|f|false|off|0)$/i.exec(text);
  if (!found) throw invalidArgument(text, "true, yes, on or 1, or false, no, off or 0");
  return found[1] !== undefined;
}
