const BASES: Readonly<Record<string, number>> = { "0x": 16, "0o": 8, "0b": 2 };

/** A whole number from 0 up, written as `old` is, if that starts with `0x`, `0o` or `0b`. */
export function inBaseOf(old: string, value: number): string | undefined {
  const prefix = old.slice(0, 2);
  if (!BASES[prefix] || !Number.isSafeInteger(value) || value < 0) return undefined;
  const digits = value.toString(BASES[prefix]);
  return prefix + (/[A-F]/.test(old) ? digits.toUpperCase() : digits);
}
