import { type Comments, indentAt, type Region, readSlots, type Slot } from "./slots.js";

/** An item of the edited collection. */
export interface Part {
  readonly text: string;
  /** The index of the item whose comments and spacing it keeps. A new one has none. */
  readonly origin?: number | undefined;
  /** Whether a blank line belongs above it, where its place is new. Default: as its neighbours have it. */
  readonly standsApart?: boolean | undefined;
}

export interface Syntax {
  readonly comments: Comments;
  /** `optional` ones are needed only within a line. */
  readonly commas: "never" | "optional" | "always";
  /** What goes before a new item when no neighbour shows it. */
  readonly lead: string;
  /** What goes after the last item of a collection that had none. */
  readonly tail?: string;
  /** Whether nothing may follow this text on its line. */
  readonly endsLine?: (text: string) => boolean;
}

const isBlank = (text: string) => text.trim() === "";

/** The line end and indentation that a lead ends with, or its spaces. */
const bare = (lead: string) => /\n[ \t]*(?=[^\n]*$)|[ \t]*$/.exec(lead)![0];

function usualLead(slots: readonly Slot[], syntax: Syntax): string {
  const model = slots.findLast(({ lead }, index) => index > 0 || lead.includes("\n"));
  return model ? bare(model.lead) : syntax.lead;
}

/** What each slot is left with of the removed ones before it: their loose comments, a blank line, or their line's start. */
function withoutRemoved(slots: readonly Slot[], kept: ReadonlySet<number | undefined>) {
  let [loose, lineStart] = ["", ""];
  const join = (above: string, own: string) =>
    isBlank(above) ? own || above : own ? above.trimEnd() + own : above;
  const left = slots.map((slot, index): Slot => {
    loose = join(loose, index > 0 ? slot.loose : "");
    if (slot.lead.includes("\n")) lineStart = bare(slot.lead);
    if (!kept.has(index)) return slot;
    const result = { ...slot, loose, lead: slot.lead.includes("\n") ? slot.lead : lineStart || slot.lead };
    [loose, lineStart] = ["", ""];
    return result;
  });
  return { left, orphans: loose.trimEnd() };
}

/** The new inside of a collection. Each part that stays keeps what stood around it, and a new one follows their style. */
export function arrange(text: string, region: Region, parts: readonly Part[], syntax: Syntax): string {
  const { slots, tail } = readSlots(text, region, syntax.comments);
  const { left, orphans } = withoutRemoved(slots, new Set(parts.map(({ origin }) => origin)));
  const [first] = slots;
  const usual = usualLead(slots, syntax);
  const isAiry = slots.length > 1 && slots.slice(1).every(({ loose }) => /\n[ \t]*(?:\n|$)/.test(loose));
  const usualComma = slots.length > 1 ? first!.beforeComma : undefined;
  const newLine = () => `\n${indentAt(text, region.items.at(-1)?.start ?? region.start) || " "}`;

  function gapBefore({ origin, standsApart }: Part, index: number): string {
    const slot = origin === undefined ? undefined : left[origin]!;
    if (index === 0) {
      if (origin === 0) return slot!.lead;
      const start = first ? bare(first.lead) : usual.replace(/^ +/, syntax.tail ?? "");
      const own = slot ? (slot.loose + slot.lead).trimStart() : "";
      return start + own;
    }
    if (slot && origin !== 0) {
      const followsNew = standsApart && parts[index - 1]!.origin === undefined;
      return (slot.loose || (followsNew ? "\n" : "")) + slot.lead;
    }
    const blankLine = (standsApart ?? isAiry) && usual.startsWith("\n") ? "\n" : "";
    return blankLine + usual + (slot?.lead.trimStart() ?? "");
  }

  function hasComma({ origin, text: item }: Part, nextGap: string | undefined): boolean {
    if (syntax.commas === "never") return false;
    // The line end separates such an item already, and a comma may not start the next line.
    if (syntax.commas === "optional" && syntax.endsLine?.(item)) return false;
    if (nextGap === undefined) return slots.at(-1)?.beforeComma !== undefined;
    if (syntax.commas === "always" || !nextGap.includes("\n")) return true;
    return (
      (origin !== undefined && origin < slots.length - 1 ? slots[origin] : first)?.beforeComma !== undefined
    );
  }

  const gaps = parts.map(gapBefore);
  let result = first ? first.loose : tail.trimEnd();
  let mustEndLine = !isBlank(result);
  const add = (gap: string) => {
    result += mustEndLine && !gap.startsWith("\n") ? newLine() + gap.trimStart() : gap;
  };
  for (const [index, part] of parts.entries()) {
    const slot = part.origin === undefined ? undefined : slots[part.origin];
    add(gaps[index]!);
    result += part.text;
    mustEndLine = syntax.endsLine?.(part.text) ?? false;
    const before = slot?.beforeComma ?? (usualComma && isBlank(usualComma) ? usualComma : "");
    if (hasComma(part, gaps[index + 1])) {
      add(`${before},`);
      mustEndLine = false;
    } else if (!isBlank(before)) {
      result += before.trimEnd();
      mustEndLine = true;
    }
    result += slot?.trail ?? "";
    mustEndLine ||= !isBlank(slot?.trail ?? "");
  }
  result += orphans;
  mustEndLine ||= orphans !== "";
  const end = first ? tail : (syntax.tail ?? tail.slice(tail.trimEnd().length));
  if (syntax.commas === "never") return result + end;
  add(end);
  return isBlank(result) ? "" : result;
}
