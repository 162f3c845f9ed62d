const STRING_OR_DECIMAL = /"[^"\\]*(?:\\.[^"\\]*)*"|(\d+(?:\.\d+|(?=[eE])))|\d+/g;
const MAX_EXACT_DIGITS = 17;

/** The warning for valid JSON in which a decimal has more digits than a `number` holds. */
export function roundingWarnings(text: string): string[] {
  if (!/[\d.]{18}/.test(text)) return [];
  for (const [, decimal = ""] of text.matchAll(STRING_OR_DECIMAL))
    if ((/[1-9](?:\d*[1-9])?/.exec(decimal.replace(".", ""))?.[0].length ?? 0) > MAX_EXACT_DIGITS)
      return [`Rounded a decimal number with more than ${MAX_EXACT_DIGITS} digits.`];
  return [];
}
