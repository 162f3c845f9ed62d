/** Git drops the spaces at the end of a line, but for one that has a backslash before it. */
function trimSpaces(line: string): string {
  let end = 0;
  for (let at = 0; at < line.length; at++) {
    if (line[at] === "\\") end = ++at + 1;
    else if (line[at] !== " ") end = at + 1;
  }
  return line.slice(0, end);
}

/** The patterns in the text of a `.gitignore`: its lines, without comments, blank lines, CRs and spaces at the end. */
export function ignorePatterns(text: string): string[] {
  return text
    .replace(/^\ufeff/, "")
    .split("\n")
    .map((line) => trimSpaces(line.replace(/\r$/, "")))
    .filter((line) => !/^(?:#|!?\/*$)/.test(line));
}
