/** Whether a character code is HTML's white space. */
export const isSpace = (code: number) =>
  code <= 0x20 && (code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d || code === 0x0c);

/** Makes each run of HTML's white space one space. A lone space, the usual case, is not a match. */
export function collapseSpaces(text: string): string {
  if (text.length < 2) return text !== "" && isSpace(text.charCodeAt(0)) ? " " : text;
  return text.replace(/[\t\n\f\r][ \t\n\f\r]*| [ \t\n\f\r]+/g, " ");
}
