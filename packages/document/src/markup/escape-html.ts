const SPECIAL = /["&<>]/g;

/** Escapes `&`, `<`, `>` and `"`, which makes text safe between tags and in a double-quoted attribute. */
export function escapeHtml(text: string): string {
  // `test` finds each special character natively and allocates no match; most text has none.
  SPECIAL.lastIndex = 0;
  if (!SPECIAL.test(text)) return text;
  let escaped = "";
  let start = 0;
  do {
    const index = SPECIAL.lastIndex - 1;
    const found = text[index];
    escaped += text.slice(start, index);
    escaped += found === '"' ? "&quot;" : found === "&" ? "&amp;" : found === "<" ? "&lt;" : "&gt;";
    start = index + 1;
  } while (SPECIAL.test(text));
  return escaped + text.slice(start);
}
