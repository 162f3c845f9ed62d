// Writing another value in the place of a node, which keeps its anchor, its comment and, where it can, its tag and quotes.

import type { Diagnostic } from "@sundry/core";
import { advised } from "@sundry/core/internal";
import { isScalar } from "yaml";
import { positionOf } from "../../format/contract/syntax-error.js";
import type { Node } from "../../format/yaml/print-document.js";
import { isCollection } from "../match/compare.js";
import { inBaseOf } from "../text/number-base.js";
import { HASH_COMMENTS, type Span, skip } from "../text/positions.js";
import { quotingOf, treeOf, type YamlPrinter } from "./yaml-printer.js";
import type { YamlNode } from "./yaml-tree.js";

/** What holds a node: its `lead` at `column`, which is -1 at the top. */
export interface Place {
  readonly lead: "-" | ":" | "";
  readonly column: number;
  readonly isInFlow: boolean;
}

const SPELLINGS_OF_TRUTH = [
  "True False",
  "TRUE FALSE",
  "yes no",
  "Yes No",
  "YES NO",
  "on off",
  "On Off",
  "ON OFF",
];

/** A boolean in the words of the one that it replaces, and a number in its base. */
function spelledLike({ source, value }: YamlNode, after: unknown): string | undefined {
  const old = isScalar(source) ? source.source : "";
  if (typeof value === "boolean" && typeof after === "boolean")
    return SPELLINGS_OF_TRUTH.map((pair) => pair.split(" ")).find((pair) => pair.includes(old))?.[
      Number(!after)
    ];
  if (!Number.isSafeInteger(after) || Number(after) <= 0) return undefined;
  if (!/^0\d+$/.test(old)) return inBaseOf(old, Number(after));
  if (value !== Number(old)) return `0${Number(after).toString(8)}`;
  // From 8 on, a leading zero makes it another number to a reader of YAML 1.1.
  return Number(after) < 8 ? String(after).padStart(old.length, "0") : undefined;
}

/** Whoever is given 644 for `0644` and sets 755 may mean `0755`, but whoever sets `0o640` gives 416, which looks the same. */
export function leadingZeroWarning(
  text: string,
  { source, value, content }: YamlNode,
  after: unknown,
): Diagnostic | undefined {
  const old = isScalar(source) ? source.source : "";
  if (!/^0\d+$/.test(old) || value !== Number(old) || typeof after !== "number" || after < 8)
    return undefined;
  return {
    reason: "leading-zero",
    ...advised(
      `${old} was replaced by the decimal ${after}, with no leading zero.`,
      'If it is octal, pass version: "1.1".',
    ),
    option: "version",
    choices: ["1.1"],
    // The splicer's text starts with an added line end.
    line: positionOf(text, content.start).line - 1,
  };
}

/** A folded block with a few words changed, whose lines end where they did. */
function refolded(old: string, before: string, after: string): string | undefined {
  const [olds, news] = [before.split(" "), after.split(" ")];
  let [first, back] = [0, 1];
  while (first < Math.min(olds.length, news.length) - 1 && olds[first] === news[first]) first++;
  while (back < Math.min(olds.length, news.length) - first && olds.at(-back) === news.at(-back)) back++;
  const [removed, added] = [olds, news].map((words) =>
    words.slice(first, words.length - back + 1).join(" "),
  ) as [string, string];
  const parts = old.split(removed.replace(/\n$/, ""));
  const isSimple =
    /^\S(?:.*\S)?\n?$/.test(added) && removed.endsWith("\n") === added.endsWith("\n") && !/\n./.test(removed);
  return isSimple && parts.length === 2 && parts[0]!.includes("\n") && !old.split("\n")[0]!.includes("#")
    ? parts.join(added.trimEnd())
    : undefined;
}

/** Whether a tag that only confirmed the old value's type, such as `!!str`, is right for the new one. */
function keepsTag({ source, value }: YamlNode, after: unknown): boolean {
  if (Object(after) === after || after === null || typeof value !== typeof after) return false;
  return !source?.tag?.endsWith(":int") || Number.isInteger(after);
}

function scalarText(text: string, node: YamlNode, tree: Node, place: Place, printer: YamlPrinter): string {
  if (!("text" in tree)) return "scalar" in tree ? tree.scalar : "";
  const quoting = typeof node.value === "string" || node.tag ? quotingOf(node) : undefined;
  const old = text.slice(node.content.start, node.content.end);
  const wasBlock = quoting?.startsWith("BLOCK");
  const wantsBlock = wasBlock || (!place.isInFlow && !quoting?.startsWith("QUOTE") && /\n./.test(tree.text));
  const oldIndent = wasBlock && !/^..?\d/.test(old) && /\n( +)\S/.exec(old)?.[1];
  const indent = oldIndent || " ".repeat(Math.max(0, place.column)) + printer.step;
  return (
    (quoting === "BLOCK_FOLDED" && !printer.isCautious && refolded(old, String(node.value), tree.text)) ||
    (wantsBlock && printer.block(tree.text, quoting, indent)) ||
    printer.line(tree.text, quoting, place.isInFlow, Boolean(tree.tag), quoting === "PLAIN" ? old : undefined)
  );
}

interface Replacement {
  /** A finished scalar for the new value. */
  readonly spelling?: string | undefined;
  /** Whether a list needs a line for each item, even in place of one in brackets. */
  readonly needsLines?: boolean;
}

/** The text from the node's `start` to its `end`, with `after` as its value. */
export function replaceNode(
  text: string,
  node: YamlNode,
  after: unknown,
  place: Place,
  printer: YamlPrinter,
  { spelling = spelledLike(node, after), needsLines = false }: Replacement = {},
): string {
  const { start, headEnd, content } = node;
  const slice = (span: Span | undefined) => span && text.slice(span.start, span.end);
  const tree = spelling ? { scalar: spelling } : treeOf(after);
  const wasBlock = node.items.length > 0 && !node.isFlow;
  const hadSameTag = tree.tag && tree.tag === treeOf(node.value).tag;
  const tag = node.tag && (hadSameTag || keepsTag(node, after)) ? slice(node.tag) : tree.tag;
  const between = text.slice(headEnd, content.start);
  const header = text.slice(content.start, skip(/[|>][-+\d]*/y, text, content.start));
  const commentStart = wasBlock ? headEnd : header ? content.start + header.length : content.end;
  const commentEnd = place.isInFlow ? commentStart : skip(HASH_COMMENTS.inLine, text, commentStart);
  const isEmpty = content.start === content.end;
  const found = text.slice(commentStart, commentEnd);
  const comment = found.includes("#") || !(wasBlock || isEmpty) ? found : "";

  const firstMark = Math.min(node.anchor?.start ?? content.start, node.tag?.start ?? content.start);
  const marks =
    tag === slice(node.tag)
      ? text.slice(firstMark, Math.max(firstMark, headEnd))
      : [slice(node.anchor), tag].filter(Boolean).join(" ");
  const space =
    place.lead || (start > 0 && !place.isInFlow && text[start - 1] === "-")
      ? " "
      : place.isInFlow
        ? ""
        : "\n";
  const hadGap = (!wasBlock && !isEmpty) || firstMark < headEnd;
  // At the top, the comments above the old value stay.
  const gap =
    hadGap || (place.column < 0 && !isEmpty) ? text.slice(start, firstMark) || (place.lead && " ") : space;
  const head = gap.replace(/(?<=\n)\t+$/, "") + marks;
  const { tag: _, ...untagged } = tree;

  const isFlatList = Array.isArray(after) && !after.some(isCollection);
  if ("items" in untagged && !place.isInFlow && (needsLines || !(node.isFlow && isFlatList))) {
    const lead = place.lead === "-" && !marks && !comment.includes("#") && !gap.includes("\n") ? "-" : ":";
    const isUnderDash = place.lead === "-" && lead === ":";
    const printed = printer.after(lead, untagged, place.column, undefined).slice(1);
    const lines =
      isUnderDash && printed.startsWith(`\n${" ".repeat(place.column)}- `)
        ? printed.replace(/\n(?=.)/g, "\n  ")
        : printed;
    return head.replace(/\n?[ \t]*$/, "") + (place.column < 0 && wasBlock ? "" : comment.trimEnd()) + lines;
  }
  const value = "items" in untagged ? printer.flow(untagged) : scalarText(text, node, tree, place, printer);
  const [firstLine, ...rest] = value.split("\n");
  const afterMarks = marks && (hadGap && headEnd > start && !wasBlock && !isEmpty ? between : " ");
  const ownComment = place.column < 0 && wasBlock && !marks ? "" : comment;
  return [head + afterMarks + firstLine + ownComment, ...rest].join("\n");
}
