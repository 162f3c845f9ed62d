import type { ArchiveEntry } from "@sundry/compress";
import { invalidOption } from "@sundry/core/internal";

/** The bits that belong to each class of user, and to each permission, in chmod's letters. */
const CLASSES = { u: 0o4700, g: 0o2070, o: 0o1007, a: 0o7777 };
const PERMISSIONS = { r: 0o444, w: 0o222, x: 0o111, X: 0o111, s: 0o6000, t: 0o1000 };
const CLAUSE = /^([ugoa]*)((?:[-+=][rwxXst]*)+)$/;

const bitsOf = (letters: string, table: Readonly<Record<string, number>>) =>
  [...letters].reduce((bits, letter) => bits | table[letter]!, 0);

function applyClause(start: number, clause: string, isDir: boolean): number {
  const [, classes, actions] = CLAUSE.exec(clause)!;
  const mask = bitsOf(classes || "a", CLASSES);
  let mode = start;
  for (const [, operator, letters] of actions!.matchAll(/([-+=])(\w*)/g)) {
    const isExecutable = isDir || (mode & PERMISSIONS.x) !== 0;
    const bits = bitsOf(isExecutable ? letters! : letters!.replaceAll("X", ""), PERMISSIONS) & mask;
    if (operator === "=") mode &= ~mask;
    mode = operator === "-" ? mode & ~bits : mode | bits;
  }
  return mode;
}

/** Turns a mode as chmod takes it into the library's option. With a number, a folder also gets `x` wherever it has `r`. */
export function parseMode(text: string): (entry: ArchiveEntry) => number {
  const octal = /^0?[0-7]{3,4}$/.test(text) ? Number.parseInt(text, 8) : undefined;
  const clauses = text.split(",");
  if (octal === undefined && !clauses.every((clause) => CLAUSE.test(clause)))
    throw invalidOption("mode", text, "a mode as for chmod, such as u=rwX,go=rX or 644");
  return ({ type, isDir, mode = 0 }) => {
    // A link's own mode means nothing, and on macOS it depends on the umask.
    if (type === "symlink") return 0o777;
    if (octal !== undefined) return isDir ? octal | ((octal & PERMISSIONS.r) >> 2) : octal;
    return clauses.reduce((bits, clause) => applyClause(bits, clause, isDir), mode);
  };
}
