// Joins the items of an edited collection with their comments, commas and blank lines.
import { type Comments, indentAt } from "./positions.js";
import { type Region, readSurroundings, type Surroundings } from "./surroundings.js";

/** An item of the edited collection. */
export interface Part {
  readonly text: string;
  /** The index of the old item whose comments and spacing it keeps. A new item has none. */
  readonly origin?: number | undefined;
  /** Whether a blank line belongs above the item when it is in a new place. Default: as its neighbours have it. */
  readonly wantsBlankLine?: boolean | undefined;
}

export interface Syntax {
  readonly comments: Comments;
  /** `optional` commas are needed only within a line. */
  readonly commas: "never" | "optional" | "always";
  /** What goes before a new item when no neighbour shows it. */
  readonly leading: string;
  /** What goes after the last item of a collection that had none. */
  readonly tail?: string;
  /** Whether nothing may follow this text on its line. */
  readonly endsLine?: (text: string) => boolean;
}

const isBlank = (text: string) => text.trim() === "";

/** An item's leading text without its comments: the last line end and the indentation, or the spaces. */
const spacingOf = (leading: string) => /\n[ \t]*(?=[^\n]*$)|[ \t]*$/.exec(leading)![0];

function usualSpacing(around: readonly Surroundings[], syntax: Syntax): string {
  const model = around.findLast(({ leading }, index) => index > 0 || leading.includes("\n"));
  return model ? spacingOf(model.leading) : syntax.leading;
}

/**
 * Hands what must outlive each removed item to the next item that stays: its detached comments and blank lines, and
 * the line end before it. `leftOver` is what no item follows.
 */
function closeGaps(around: readonly Surroundings[], kept: ReadonlySet<number | undefined>) {
  let [detached, newLine] = ["", ""];
  const join = (above: string, own: string) =>
    isBlank(above) ? own || above : own ? above.trimEnd() + own : above;
  const closed = around.map((own, index): Surroundings => {
    // What is detached from the first item stays at the top.
    detached = join(detached, index > 0 ? own.detached : "");
    const startsLine = own.leading.includes("\n");
    if (startsLine) newLine = spacingOf(own.leading);
    if (!kept.has(index)) return own;
    const result = { ...own, detached, leading: startsLine ? own.leading : newLine || own.leading };
    [detached, newLine] = ["", ""];
    return result;
  });
  return { closed, leftOver: detached.trimEnd() };
}

/** The new inside of a collection. Each item that stays keeps what stood around it, and a new item follows their style. */
export function arrange(text: string, region: Region, parts: readonly Part[], syntax: Syntax): string {
  const { around, tail } = readSurroundings(text, region, syntax.comments);
  const { closed, leftOver } = closeGaps(around, new Set(parts.map(({ origin }) => origin)));
  const [first] = around;
  const usual = usualSpacing(around, syntax);
  const hasBlankLines =
    around.length > 1 && around.slice(1).every(({ detached }) => /\n[ \t]*(?:\n|$)/.test(detached));
  const usualComma = around.length > 1 ? first!.beforeComma : undefined;
  const newLine = () => `\n${indentAt(text, region.items.at(-1)?.start ?? region.start) || " "}`;

  function gapBefore({ origin, wantsBlankLine }: Part, index: number): string {
    const own = origin === undefined ? undefined : closed[origin]!;
    if (index === 0) {
      if (origin === 0) return own!.leading;
      const start = first ? spacingOf(first.leading) : usual.replace(/^ +/, syntax.tail ?? "");
      return start + (own ? (own.detached + own.leading).trimStart() : "");
    }
    if (own && origin !== 0) {
      const followsNew = wantsBlankLine && parts[index - 1]!.origin === undefined;
      return (own.detached || (followsNew ? "\n" : "")) + own.leading;
    }
    const blankLine = (wantsBlankLine ?? hasBlankLines) && usual.startsWith("\n") ? "\n" : "";
    return blankLine + usual + (own?.leading.trimStart() ?? "");
  }

  function hasComma({ origin, text: item }: Part, nextGap: string | undefined): boolean {
    if (syntax.commas === "never") return false;
    // The line end separates such an item already, and a comma may not start the next line.
    if (syntax.commas === "optional" && syntax.endsLine?.(item)) return false;
    if (nextGap === undefined) return around.at(-1)?.beforeComma !== undefined;
    if (syntax.commas === "always" || !nextGap.includes("\n")) return true;
    return (
      (origin !== undefined && origin < around.length - 1 ? around[origin] : first)?.beforeComma !== undefined
    );
  }

  const gaps = parts.map(gapBefore);
  let result = first ? first.detached : tail.trimEnd();
  let mustEndLine = !isBlank(result);
  const add = (gap: string) => {
    result += mustEndLine && !gap.startsWith("\n") ? newLine() + gap.trimStart() : gap;
  };
  for (const [index, part] of parts.entries()) {
    const own = part.origin === undefined ? undefined : around[part.origin];
    add(gaps[index]!);
    result += part.text;
    mustEndLine = syntax.endsLine?.(part.text) ?? false;
    const beforeComma = own?.beforeComma ?? (usualComma && isBlank(usualComma) ? usualComma : "");
    if (hasComma(part, gaps[index + 1])) {
      add(`${beforeComma},`);
      mustEndLine = false;
    } else if (!isBlank(beforeComma)) {
      result += beforeComma.trimEnd();
      mustEndLine = true;
    }
    const trailing = own?.trailing ?? "";
    if (isBlank(trailing)) result += trailing;
    else add(trailing);
    mustEndLine ||= !isBlank(trailing);
  }
  result += leftOver;
  mustEndLine ||= leftOver !== "";
  const end = first ? tail : (syntax.tail ?? tail.slice(tail.trimEnd().length));
  if (syntax.commas === "never") return result + end;
  add(end);
  return isBlank(result) ? "" : result;
}
