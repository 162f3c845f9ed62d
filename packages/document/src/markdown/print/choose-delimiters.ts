// CommonMark 0.31.2, section 6.2: "Emphasis and strong emphasis".
import type { Inline } from "./inline.js";

const isSpace = (character: string) => /\s/.test(character);

// Renderers differ on whether symbols and emoji are punctuation, so each test takes the reading that is worse for us.
const mayBePunctuation = (character: string) => /[\p{P}\p{S}\p{Cs}]/u.test(character);
// With strikethrough, some renderers look past `~` for the character before a delimiter.
const isBoundary = (character: string) => /[\s!-/:-@[-`{-}\p{P}]/u.test(character);

/** Whether a delimiter works between the character on its `outer` side and that on its `inner` side. */
const flanks = (outer: string, inner: string) =>
  !isSpace(inner) && (!mayBePunctuation(inner) || isBoundary(outer));

const DELIMITERS: Readonly<Record<string, readonly string[]>> = {
  em: ["*", "_"],
  strong: ["**", "__"],
  del: ["~~"],
};

export const hasDelimiters = (name: string) => name === "em" || name === "strong" || name === "del";

/**
 * Replaces the HTML tags of emphasis in `parts`, the printed `inlines`, with delimiters wherever those are sure to
 * be read back as the same span. `closers` gives the place of the `close` for each `open` of emphasis.
 */
export function chooseDelimiters(
  inlines: readonly Inline[],
  parts: string[],
  closers: ReadonlyMap<number, number>,
): void {
  const before = (index: number) => (parts[index - 1] || parts[index - 2])?.at(-1) ?? " ";
  const after = (index: number) => parts[index + 1]?.[0] ?? " ";
  const outer: { readonly delimiter: string; readonly start: number; readonly end: number }[] = [];

  function fits(delimiter: string, start: number, end: number): boolean {
    const [outerStart, innerStart, innerEnd, outerEnd] = [
      before(start),
      after(start),
      before(end),
      after(end),
    ];
    if (!flanks(outerStart, innerStart) || !flanks(outerEnd, innerEnd)) return false;
    if (delimiter[0] === "_" && !(isBoundary(outerStart) && isBoundary(outerEnd))) return false;
    // Beside a delimiter of the same character, the two would be one run.
    const touches = (index: number) => inlines[index]?.type !== "text" && parts[index]?.[0] === delimiter[0];
    if (touches(start - 1) || touches(end + 1)) return false;
    const isEmphasis = (index: number) => inlines[index]?.type !== "text" && /^[*_]/.test(parts[index] ?? "");
    if (
      delimiter === "~~" &&
      [start - 1, end + 1].some(isEmphasis) &&
      [innerStart, innerEnd].some(mayBePunctuation)
    )
      return false;
    if (delimiter === "~~" && isEmphasis(start - 1) && inlines[start - 1]!.type === "close") return false;
    const mayClose = !isSpace(outerStart) && (!isBoundary(outerStart) || mayBePunctuation(innerStart));
    return !mayClose || !outer.some((span) => span.delimiter === delimiter);
  }

  /** `***text***` is emphasis around strong emphasis, where nothing else is open. */
  function fitsAsTriple(start: number, end: number): boolean {
    const [span] = outer;
    const isSame =
      outer.length === 1 && span!.delimiter === "*" && span!.start === start - 1 && span!.end === end + 1;
    return isSame && flanks(before(start - 1), after(start)) && flanks(after(end + 1), before(end));
  }

  for (const [start, inline] of inlines.entries()) {
    if (inline.type === "close" && outer.at(-1)?.end === start) outer.pop();
    if (inline.type !== "open" || !hasDelimiters(inline.mark.name)) continue;
    const { name } = inline.mark;
    const end = closers.get(start)!;
    const delimiter =
      name === "strong" && fitsAsTriple(start, end)
        ? "**"
        : DELIMITERS[name]!.find((candidate) => fits(candidate, start, end));
    if (!delimiter) continue;
    parts[start] = parts[end] = delimiter;
    outer.push({ delimiter, start, end });
  }
}
