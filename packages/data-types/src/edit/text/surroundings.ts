// Splits the text around the items of a collection, so that each comment and blank line belongs to one item.
import { type Comments, type Span, skip } from "./positions.js";

/** The inside of a collection, and its items. */
export interface Region extends Span {
  readonly items: readonly Span[];
}

/** The text around one item, in its order. */
export interface Surroundings {
  /** Blank lines above the item, and the comments above those. These stay when the item is removed. */
  readonly detached: string;
  /** The line end, the comments directly above the item, and its indentation. Within a line, the spaces before it. */
  readonly leading: string;
  /** What stands between the item and its comma. It is `undefined` when there is no comma. */
  readonly beforeComma: string | undefined;
  /** The comment at the end of the item's last line. */
  readonly trailing: string;
}

/** Words that show that a comment is about the whole file. */
export const FILE_HEADER =
  /^\s*#!|copyright|licen[cs]e|spdx|generated|do not (?:edit|modify)|schema|cloud-config|yamllint|-\*-|vim:|^\s*#{3}/im;

/** A setting that is commented out, such as `# port: 80`. It is not about the item below it. */
const DISABLED_SETTING = /^\s*(?:#|\/\/) *(?:"[^"]+"\s*[:=]|[a-z][\w.-]*(?::| ?=) ?(?:["'[{]|[^\s/]+\s*$))/;

/** Splits the text before an item after its last blank line or disabled setting. */
function splitGap(
  gap: string,
  isFirst: boolean,
  comments: Comments,
): Pick<Surroundings, "detached" | "leading"> {
  let at = skip(comments.inLine, gap, 0);
  // A comment on the line of the opening bracket is about the collection.
  let split = isFirst && at < gap.length ? at : 0;
  while (at < gap.length && gap[at] === "\n") {
    const end = skip(comments.inLine, gap, at + 1);
    const line = gap.slice(at, end);
    if (end < gap.length && (line.trim() === "" || DISABLED_SETTING.test(line))) split = end;
    at = end;
  }
  return { detached: gap.slice(0, split), leading: gap.slice(split) };
}

/** The comment at the top of a file is about the file, unless it names the first entry or other entries have comments too. */
function detachFileHeader(all: Surroundings[], firstItem: string): Surroundings[] {
  const [first, ...rest] = all;
  if (first?.detached.trim() !== "") return all;
  const words = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const isAboutEntry =
    words(first.leading).includes(words(firstItem)[0]!) || rest.some(({ leading }) => leading.trim() !== "");
  if (isAboutEntry && !FILE_HEADER.test(first.leading)) return all;
  const split = Math.max(0, first.leading.lastIndexOf("\n"));
  return [
    {
      ...first,
      detached: first.detached + first.leading.slice(0, split),
      leading: first.leading.slice(split),
    },
    ...rest,
  ];
}

/** The surroundings of each item in a region, and the text after the last item. */
export function readSurroundings(
  text: string,
  region: Region,
  comments: Comments,
): { around: Surroundings[]; tail: string } {
  let at = region.start;
  const around = region.items.map(({ start, end }, index): Surroundings => {
    const gap = splitGap(text.slice(at, start), index === 0, comments);
    const next = skip(comments.all, text, end);
    const hasComma = next < region.end && text[next] === ",";
    const from = hasComma ? next + 1 : end;
    const lineEnd = skip(comments.inLine, text, from);
    at = text[lineEnd] === "\n" && lineEnd <= region.end ? lineEnd : from;
    return {
      ...gap,
      beforeComma: hasComma ? text.slice(end, next) : undefined,
      trailing: text.slice(from, at),
    };
  });
  const [first] = region.items;
  const startsFile = first && /^(?:\n---)?$/.test(text.slice(0, Math.min(region.start, 9)));
  return {
    around: startsFile
      ? detachFileHeader(around, text.slice(first.start, Math.min(first.end, first.start + 99)))
      : around,
    tail: text.slice(at, region.end),
  };
}
