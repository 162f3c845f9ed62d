// What stands around each item of a collection in the text, and whose it is.

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A collection's inside, and its items in it. */
export interface Region extends Span {
  readonly items: readonly Span[];
}

/** How a format writes comments. */
export interface Comments {
  /** Sticky: spaces and comments, as far as the line's end. */
  readonly inLine: RegExp;
  /** Sticky: the same, over any number of lines. */
  readonly all: RegExp;
}

export const HASH_COMMENTS: Comments = { inLine: /[ \t]*(?:#[^\n]*)?/y, all: /(?:[ \t\n]+|#[^\n]*)*/y };

export const C_COMMENTS: Comments = {
  inLine: /(?:[ \t]+|\/\*[\s\S]*?\*\/|(?:\/\/|#)[^\n]*)*/y,
  all: /(?:[ \t\n]+|\/\*[\s\S]*?\*\/|(?:\/\/|#)[^\n]*)*/y,
};

/** Where a sticky pattern that starts at `at` ends. */
export function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

const lineStart = (text: string, at: number) => text.lastIndexOf("\n", at - 1) + 1;

export const columnOf = (text: string, at: number) => at - lineStart(text, at);

/** The indentation of the line that holds `at`. */
export function indentAt(text: string, at: number): string {
  const start = lineStart(text, at);
  return text.slice(start, skip(/[ \t]*/y, text, start));
}

export interface Slot {
  /** Blank lines above it, and comments that a blank line parts from it. */
  readonly loose: string;
  /** The line end before it, its own comments and its indentation, or else the spaces before it. */
  readonly lead: string;
  /** What stands between it and its comma, if it has one. */
  readonly beforeComma: string | undefined;
  /** The comment after it. */
  readonly trail: string;
}

const FILE_HEADER =
  /^\s*#!|copyright|licen[cs]e|spdx|generated|do not (?:edit|modify)|schema|cloud-config|yamllint|-\*-|vim:|^\s*#{3}/im;

/** A setting that is switched off, which is not about the item below it. */
const SWITCHED_OFF = /^\s*(?:#|\/\/) *(?:"[^"]+"\s*[:=]|[a-z][\w.-]*(?::| ?=) ?(?:["'[{]|[^\s/]+\s*$))/;

/** Parts the text before an item at its last blank line outside a comment, or its last setting that is switched off. */
function splitGap(gap: string, isFirst: boolean, comments: Comments): Pick<Slot, "loose" | "lead"> {
  let at = skip(comments.inLine, gap, 0);
  // A comment on the line of the opening bracket is the collection's.
  let split = isFirst && at < gap.length ? at : 0;
  while (at < gap.length && gap[at] === "\n") {
    const end = skip(comments.inLine, gap, at + 1);
    const line = gap.slice(at, end);
    if (end < gap.length && (line.trim() === "" || SWITCHED_OFF.test(line))) split = end;
    at = end;
  }
  return { loose: gap.slice(0, split), lead: gap.slice(split) };
}

/** Comments at the top of a file are its first entry's only if they name it, or if other entries have theirs. */
function withHeaderLoose(slots: Slot[], firstItem: string): Slot[] {
  const [first, ...rest] = slots;
  if (first?.loose.trim() !== "") return slots;
  const words = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const isOwn =
    words(first.lead).includes(words(firstItem)[0]!) || rest.some(({ lead }) => lead.trim() !== "");
  if (isOwn && !FILE_HEADER.test(first.lead)) return slots;
  const split = Math.max(0, first.lead.lastIndexOf("\n"));
  return [
    { ...first, loose: first.loose + first.lead.slice(0, split), lead: first.lead.slice(split) },
    ...rest,
  ];
}

/** The slots of a region, and the `tail` after the last. */
export function readSlots(text: string, region: Region, comments: Comments): { slots: Slot[]; tail: string } {
  let at = region.start;
  const slots = region.items.map(({ start, end }, index): Slot => {
    const gap = splitGap(text.slice(at, start), index === 0, comments);
    const next = skip(comments.all, text, end);
    const hasComma = next < region.end && text[next] === ",";
    const from = hasComma ? next + 1 : end;
    const lineEnd = skip(comments.inLine, text, from);
    at = text[lineEnd] === "\n" && lineEnd <= region.end ? lineEnd : from;
    return { ...gap, beforeComma: hasComma ? text.slice(end, next) : undefined, trail: text.slice(from, at) };
  });
  const [first] = region.items;
  const isAtTop = first && /^(?:\n---)?$/.test(text.slice(0, Math.min(region.start, 9)));
  return {
    slots: isAtTop
      ? withHeaderLoose(slots, text.slice(first.start, Math.min(first.end, first.start + 99)))
      : slots,
    tail: text.slice(at, region.end),
  };
}
