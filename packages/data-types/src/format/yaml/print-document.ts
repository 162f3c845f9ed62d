import { asBytes, isDate } from "@sundry/core/internal";
import { bytesToBase64 } from "../../bytes/bytes-to-base64.js";
import { type Builder, foldValue } from "../../value/fold-value.js";
import { layoutOf } from "../../value/layout.js";
import { numberText } from "../../value/numbers.js";
import { numeralAt, numeralsIn } from "../../value/numerals.js";
import { YamlTagged } from "../../value/yaml-tagged.js";
import { printBlock, printLine } from "./print-string.js";
import { STANDARD } from "./standard-tags.js";

/** A finished scalar, a string that may become a block, or a collection's items after their `-` or key. */
export type Node =
  | { readonly tag?: string; readonly scalar: string }
  | { readonly tag?: string; readonly text: string }
  | { readonly tag?: string; readonly items: readonly (readonly [lead: string, node: Node])[] };

export interface BlockStyle {
  /** How far a mapping, and a list, is set in from its key. */
  readonly step: string;
  readonly listStep: string;
  /** Writes a string. `indent` is for the lines of a block. */
  string(text: string, indent: string, isTagged: boolean): string;
}

const USUAL: BlockStyle = {
  step: "  ",
  listStep: "  ",
  string: (text, indent, isTagged) => printBlock(text, indent) ?? printLine(text, isTagged),
};

export const isList = (node: Node) => "items" in node && node.items[0]![0] === "-";

/** How far the parts of a node are set in from the key or dash that is its `lead`. */
export const stepFor = (lead: string, node: Node, style: BlockStyle) =>
  lead === "-" ? "  " : isList(node) ? style.listStep : style.step;

/** A longer key has to be marked with `?`. */
const MAX_SIMPLE_KEY = 1000;

export function printTag(tag: string): string {
  const short = tag.startsWith(STANDARD) ? `!!${tag.slice(STANDARD.length)}` : tag;
  return /^!!?[\w#;/?:@&=+$.~*'()-]+$/.test(short) ? short : `!<${tag}>`;
}

function printNumber(value: unknown): string | undefined {
  if (Number.isNaN(value)) return ".nan";
  if (value === Infinity || value === -Infinity) return value === Infinity ? ".inf" : "-.inf";
  // YAML 1.1 takes an exponent only after a decimal point.
  return numberText(value)?.replace(/^(-?\d)e/, "$1.0e");
}

/** A decoded scalar that has not changed is written as it was: `0644` is not 644, nor `no` a string, to a reader of YAML 1.1. */
const asWritten = (node: Node, scalar: string | undefined): Node =>
  scalar ? { scalar: scalar.replace(/^:/, "") } : node;

export const builder: Builder<Node> = {
  format: "YAML",
  leaf(value, fold) {
    if (typeof value === "string") return { text: value };
    if (value instanceof YamlTagged) {
      const inner = fold(value.value);
      return inner.tag ? undefined : { ...inner, tag: printTag(value.tag) };
    }
    if (isDate(value)) {
      // A local date or time from TOML names no instant.
      const text = value.toISOString();
      return /^\d.*(?:Z|[-+]\d\d:\d\d)$/.test(text) ? { tag: "!!timestamp", scalar: text } : { text };
    }
    const bytes = asBytes(value);
    if (bytes) return { tag: "!!binary", scalar: bytesToBase64(bytes) || '""' };
    const scalar = value === null || typeof value === "boolean" ? String(value) : printNumber(value);
    return scalar === undefined ? undefined : { scalar };
  },
  list(items, source) {
    if (items.length === 0) return { scalar: "[]" };
    const numerals = numeralsIn(source);
    return { items: items.map((item, index) => ["-", asWritten(item, numerals[index])]) };
  },
  map(entries, source) {
    if (entries.length === 0) return { scalar: "{}" };
    const keys = layoutOf(source)?.keys;
    if (keys) {
      const places = new Map(Array.from(keys.keys(), (key, place) => [key, place]));
      entries.sort(([a], [b]) => (places.get(a) ?? places.size) - (places.get(b) ?? places.size));
    }
    return {
      items: entries.map(([key, node]) => [
        `${keys?.get(key) ? key : printLine(key)}:`,
        asWritten(node, numeralAt(source, key)),
      ]),
    };
  },
};

/** Adds a node's lines. `lead` is what stands before it on its first line, and `indent` is that of its parts. */
export function print(node: Node, lead: string, indent: string, lines: string[], style = USUAL): void {
  const head = node.tag ? `${lead && `${lead} `}${node.tag}` : lead;
  if (!("items" in node)) {
    const text = "scalar" in node ? node.scalar : style.string(node.text, indent || "  ", Boolean(node.tag));
    lines.push(head ? `${head} ${text}` : text);
    return;
  }
  // A collection starts on the line of the dash above it.
  let start = !node.tag && lead.endsWith("-") ? `${lead} ` : indent;
  if (head && start === indent) lines.push(head);
  for (const [itemLead, item] of node.items) {
    const isLong = itemLead.length > MAX_SIMPLE_KEY;
    if (isLong) lines.push(`${start}? ${itemLead.slice(0, -1)}`);
    print(
      item,
      isLong ? `${indent}:` : start + itemLead,
      indent + stepFor(itemLead, item, style),
      lines,
      style,
    );
    start = indent;
  }
}

export function printDocument(value: unknown, maxDepth: number): string {
  const lines: string[] = [];
  print(foldValue(value, builder, maxDepth), "", "", lines);
  return `${lines.join("\n")}\n`;
}
