/** Makes each run of HTML's white space one space. A lone space, the usual case, is not a match. */
export function collapseSpaces(text: string): string {
  if (text === "" || text === " ") return text;
  return text === "\n" ? " " : text.replace(/[\t\n\f\r][ \t\n\f\r]*| [ \t\n\f\r]+/g, " ");
}
