import { columnOf, type Span } from "./positions.js";

/**
 * What goes between a new key and its value. `models` are the spans of that in its neighbours. Where those are in a
 * column, and in HCL they always are, the new one joins it if it fits.
 */
export function separatorLike(
  text: string,
  models: readonly (Span & { readonly keyStart: number })[],
  key: string,
  isAlwaysAligned = false,
): string {
  const last = models.at(-1);
  if (!last) return " = ";
  const written = text.slice(last.start, last.end);
  const [, before = " ", sign = "= "] = /^([ \t]*)([=:][ \t]?)/.exec(written) ?? [];
  const isAligned =
    isAlwaysAligned ||
    models.some(
      ({ start, end }) =>
        end - start > 3 && models.length > 1 && columnOf(text, end) === columnOf(text, last.end),
    );
  const width = isAligned && before !== "" ? last.start - last.keyStart + before.length - key.length : 0;
  return " ".repeat(Math.max(width, Math.min(before.length, 1))) + sign;
}

/** The text from a key's end on, for a key of another length. A sign that stood in a column stays there if it fits. */
export const afterRenamedKey = (rest: string, oldKey: string, newKey: string) =>
  rest.replace(/^ {2,}/, (spaces) => " ".repeat(Math.max(1, spaces.length + oldKey.length - newKey.length)));
