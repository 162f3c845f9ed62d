// `(c) => c.list` and `(c) => c.list.sort()` on a sorted list change nothing and return the same list, so no value can
// show that only the first is meant to replace the document. That is the one question that a function's text answers.

/** The start of a function, up to the bracket that opens its parameters. A short arrow has none. */
const HEAD = /^[^(=]*\(/;

/** Comparisons, arrows, declarations, and calls of the built-in methods that change nothing. */
const HARMLESS =
  /[!=]==?|(?<![<>])[<>]=|=>|\b(?:const|let)\b[^=;]*=|\b(?:if|return)\s*\(|\.(?:at|filter|find|keys|slice|values|includes|startsWith|endsWith)\(|\.map\((?=\(|[\w$]+\s*=>)/g;

/** A call, an assignment or a deletion. */
const MAY_WRITE = /[\w$)\].]\s*[(`]|=|\+\+|--|\bdelete\b/;

/**
 * Whether a function cannot have been written to change its argument: it takes none, or it neither assigns nor calls
 * anything that might. Whatever is not understood counts as a change.
 */
export function onlyReads(change: (value: never) => unknown): boolean {
  const source = String(change);
  if (/\[native code]|\barguments\b/.test(source)) return false;
  const rest = source.replace(HEAD, "(");
  return /^\(\s*\)/.test(rest) || !MAY_WRITE.test(rest.replace(HARMLESS, ";"));
}

/** Whether a function calls `splice`, which can return the same items as `slice` and leave its list the same too. */
export const callsSplice = (change: (value: never) => unknown) => /\.splice\(/.test(String(change));
