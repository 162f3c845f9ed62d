// The layout of `terraform fmt`: two spaces a level, and the `=` of neighbouring one-line values in a column.
import type { KeyPath } from "../../value/key-path.js";
import type { Layout } from "../../value/layout.js";
import { bodyParts } from "./body-parts.js";
import type { Block } from "./find-blocks.js";
import { printBare, printHeredoc, printLabel, printQuoted } from "./print-string.js";
import { isIdentifier } from "./scanner.js";
import type { MapNode, Node } from "./tree.js";

type Assignment = readonly [key: string, value: string];

const INLINE_LIST_WIDTH = 80;

/** The columns that `terraform fmt` counts for a text. */
export const widthOf = (text: string) => [...text.replace(/\p{M}/gu, "")].length;

function printAssignments(assignments: readonly Assignment[], indent: string): string {
  // A value that leaves a bracket open on its line ends a column. A heredoc does not.
  const runs: Assignment[][] = [[]];
  for (const assignment of assignments) {
    const [, value] = assignment;
    if (value.includes("\n") && !value.startsWith("<<")) runs.push([assignment], []);
    else runs.at(-1)!.push(assignment);
  }
  const lines = runs.flatMap((run) => {
    const width = run.reduce((most, [key]) => Math.max(most, widthOf(key)), 0);
    return run.map(
      ([key, value]) => `${indent}${key}${" ".repeat(width - widthOf(key))} = ${value.replace(/\n$/, "")}\n`,
    );
  });
  return lines.join("");
}

const mayEndWithHeredoc = (node: Node) => node.kind === "string" && /\n\}?$/.test(node.text.slice(-2));

export function printKey(key: string, { keys }: Layout): string {
  if (isIdentifier(key)) return key === "for" || keys?.get(key) === false ? `"${key}"` : key;
  // A bare name would be that name, and not the value of the variable.
  const bare = (keys?.get(key) ?? key.startsWith("${(")) ? printBare(key, false) : undefined;
  return bare && !isIdentifier(bare) ? bare : printQuoted(key);
}

/** Joins items on one line. A line such as `}, {` closes no more than it opens, so it is not set back. */
function joinInline(items: readonly string[], nodes: readonly Node[]): string {
  const lastOpen = items.findLastIndex((item) => item.includes("\n"));
  const setIn = (item: string) => item.replace(/\n(?=[^\n]*$)/, "\n  ");
  return items
    .map((item, index) => (index < lastOpen && nodes[index]!.kind !== "string" ? setIn(item) : item))
    .join(", ");
}

/** A value that ends with a heredoc ends with a line end, since nothing may follow its marker. */
export function printValue(node: Node, owner: Layout, indent: string, isInList: boolean): string {
  if (node.kind === "literal") return node.text;
  if (node.kind === "string") {
    const heredoc = owner.heredocs?.get(node.text) ?? printHeredoc(node.text, indent, isInList);
    return heredoc ? `${heredoc}\n` : (printBare(node.text, isInList) ?? printQuoted(node.text));
  }
  const { layout } = node;
  const inner = `${indent}  `;
  // A multi-line expression keeps the indentation of its source, so its collection keeps its shape too.
  const isInline = layout.isInline && !layout.heredocs;
  if (node.kind === "map") {
    if (node.entries.length === 0) return "{}";
    const isOneLine = isInline && !node.entries.some(([, item]) => mayEndWithHeredoc(item));
    const assignments = node.entries.map(
      ([key, item]) =>
        [printKey(key, layout), printValue(item, layout, isOneLine ? indent : inner, false)] as const,
    );
    if (isOneLine)
      return `{ ${joinInline(
        assignments.map((pair) => pair.join(" = ")),
        node.entries.map(([, item]) => item),
      )} }`;
    return `{\n${printAssignments(assignments, inner)}${indent}}`;
  }
  const items = node.items.map((item) => printValue(item, layout, isInline ? indent : inner, true));
  const isShort =
    layout.isInline === undefined &&
    items.reduce((width, item) => width + (item.includes("\n") ? Infinity : item.length + 2), 0) <=
      INLINE_LIST_WIDTH;
  if (isInline || isShort || items.length === 0) return `[${joinInline(items, node.items)}]`;
  return `[\n${items.map((item) => `${inner}${item}${item.endsWith("\n") ? inner : ""},\n`).join("")}${indent}]`;
}

export function printBlock(name: string, { labels, body }: Block, indent: string, path: KeyPath): string {
  const inside = printBody(body, name, `${indent}  `, [...path, name, ...labels]);
  return `${indent}${[name, ...labels.map(printLabel)].join(" ")} {${inside && `\n${inside}${indent}`}}\n`;
}

/** Attributes and blocks in their order, with a blank line around each block. `type` is that of the block. */
export function printBody(body: MapNode, type: string | undefined, indent: string, path: KeyPath): string {
  const sections: string[] = [];
  const attributes: Assignment[] = [];
  const endAttributes = () =>
    attributes.length > 0 && sections.push(printAssignments(attributes.splice(0), indent));
  for (const part of bodyParts(body, type, path)) {
    if ("node" in part) attributes.push([part.name, printValue(part.node, body.layout, indent, false)]);
    else {
      endAttributes();
      sections.push(printBlock(part.name, part, indent, path));
    }
  }
  endAttributes();
  return sections.join("\n");
}
