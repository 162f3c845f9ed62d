// `terraform fmt` puts the `=` of attributes on consecutive lines in one column, and their comments in another. An edit
// does the same, except in a run that was not aligned before: that file is formatted in some other way.
import { decodeHcl2 } from "../../format/hcl/decode-hcl2.js";
import { widthOf } from "../../format/hcl/print.js";
import { lineStart, type Span } from "../text/positions.js";
import { type Attribute, type Block, commentSpans, type Expression, hclTree } from "./hcl-tree.js";

/** The spaces before an `=` or a comment. `name` finds the same one in the other version of the text. */
interface Gap extends Span {
  readonly name: string;
}

const startsLine = (text: string, at: number) => text.slice(lineStart(text, at), at).trim() === "";

/** Groups things that stand on consecutive lines. Each ends on the line of its `end`. */
function runsOf<Item extends Span>(text: string, items: readonly Item[]): Item[][] {
  const runs: Item[][] = [];
  for (const [index, item] of items.entries()) {
    const follows =
      index > 0 && text.indexOf("\n", items[index - 1]!.end) + 1 === lineStart(text, item.start);
    if (follows) runs.at(-1)!.push(item);
    else runs.push([item]);
  }
  return runs;
}

function runsOfSigns(text: string): Gap[][] {
  const runs: Gap[][] = [];
  const hasSign = (item: Attribute | Block | Expression): item is Attribute =>
    "expression" in item && startsLine(text, item.start) && /^ *=/.test(text.slice(item.keyEnd, item.end));
  // A value that opens a bracket for further lines is a run by itself. A heredoc counts as one line.
  const isOneLine = ({ keyEnd, end }: Attribute) => /^ *=[ \t]*(?:<<|[^\n]*$)/.test(text.slice(keyEnd, end));
  function visit(items: readonly (Attribute | Block | Expression)[], path: string): void {
    const attributes = items.filter(hasSign);
    const singles = attributes.filter((item) => !isOneLine(item)).map((item) => [item]);
    for (const run of [...runsOf(text, attributes.filter(isOneLine)), ...singles])
      runs.push(
        run.map(({ name, keyEnd }) => ({
          name: `${path} ${name}`,
          start: keyEnd,
          end: text.indexOf("=", keyEnd),
        })),
      );
    for (const item of items) {
      if ("body" in item)
        visit(item.body.items, [path, item.name, ...item.labels.map(({ name }) => name)].join(" "));
      else if ("expression" in item) visit(item.expression.items ?? [], `${path} ${item.name}`);
      else visit(item.items ?? [], path);
    }
  }
  visit(hclTree(text, decodeHcl2(text)).items, "");
  return runs;
}

function runsOfComments(text: string): Gap[][] {
  const trailing = commentSpans(text).filter(
    ({ start }) => !text.startsWith("/*", start) && !startsLine(text, start),
  );
  return runsOf(text, trailing).map((run) =>
    run.map(({ start, end }) => {
      const from = lineStart(text, start);
      return {
        name: text.slice(start, end),
        start: from + text.slice(from, start).trimEnd().length,
        end: start,
      };
    }),
  );
}

/** The spaces that align each gap of a run. */
function alignedSpaces(text: string, run: readonly Gap[]): string[] {
  const widths = run.map(({ start }) => widthOf(text.slice(lineStart(text, start), start)));
  const column = widths.reduce((most, width) => Math.max(most, width), 0) + 1;
  return widths.map((width) => " ".repeat(column - width));
}

function alignRuns(old: string, text: string, runsIn: (text: string) => Gap[][]): string {
  const isAligned = (run: readonly Gap[]) =>
    alignedSpaces(old, run).every(
      (spaces, index) => spaces === old.slice(run[index]!.start, run[index]!.end),
    );
  const unaligned = new Set(
    runsIn(old).flatMap((run) => (isAligned(run) ? [] : run.map(({ name }) => name))),
  );
  const edits = runsIn(text)
    .filter((run) => !run.some(({ name }) => unaligned.has(name)))
    .flatMap((run) => alignedSpaces(text, run).map((spaces, index) => ({ ...run[index]!, spaces })))
    .sort((a, b) => a.start - b.start);
  const pieces = edits.map(
    ({ start, spaces }, index) => text.slice(edits[index - 1]?.end ?? 0, start) + spaces,
  );
  return pieces.join("") + text.slice(edits.at(-1)?.end ?? 0);
}

/** Aligns the runs in `text`, which is an edit of `old`. */
export const realign = (old: string, text: string) =>
  alignRuns(old, alignRuns(old, text, runsOfSigns), runsOfComments);
