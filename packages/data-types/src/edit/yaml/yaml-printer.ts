// New values, in the style of the file around them.
import { isScalar, type Scalar } from "yaml";
import { coreValue, pyYamlValue } from "../../format/yaml/plain-value.js";
import {
  type BlockStyle,
  builder,
  isList,
  type Node,
  print,
  stepFor,
} from "../../format/yaml/print-document.js";
import { needsEscape, printBlock, printDoubleQuoted, printLine } from "../../format/yaml/print-string.js";
import { foldValue } from "../../value/fold-value.js";
import { columnOf } from "../text/positions.js";
import type { YamlNode } from "./yaml-tree.js";

type Quoting = Scalar.Type | undefined;

export const treeOf = (value: unknown): Node => foldValue(value, builder, Infinity);

export const quotingOf = (node: YamlNode | undefined): Quoting =>
  isScalar(node?.source) ? node.source.type : undefined;

const isQuoted = (quoting: Quoting) => quoting === "QUOTE_SINGLE" || quoting === "QUOTE_DOUBLE";

/** The quotes that all of these strings have, where some would do without or they are `alike`, as a list's are. */
export function sharedQuoting(nodes: readonly (YamlNode | undefined)[], areAlike = false): Quoting {
  const strings = nodes.flatMap((node) =>
    isScalar(node?.source) && typeof node.source.value === "string" && !node.source.type?.startsWith("BLOCK")
      ? node.source
      : [],
  );
  const isChosen =
    (areAlike && strings.length > 0) || strings.some(({ source }) => printLine(source) === source);
  return isChosen && strings.every(({ type }) => isQuoted(type)) ? strings.at(-1)!.type : undefined;
}

function* nodesIn(roots: readonly YamlNode[]): Generator<YamlNode> {
  const found = [...roots];
  for (const node of found) {
    yield node;
    for (const item of node.items) found.push(item.node);
  }
}

/** The type that a reader of YAML 1.1 gives to text with no quotes. */
const typeIn11 = (text: string) => (/^(?:y|n|<<|=)$/i.test(text) ? "other" : typeof pyYamlValue(text));

export class YamlPrinter {
  readonly step: string;
  readonly #listStep: string;
  readonly #quoting: Quoting;
  /** Within the braces of a flow mapping. */
  readonly padding: string;
  /** Puts every new string in double quotes, which no surroundings can change. */
  readonly isCautious: boolean;

  constructor(text: string, roots: readonly YamlNode[], isCautious: boolean) {
    const steps = new Map<string, string>();
    const quotes: Quoting[] = [];
    let padding: string | undefined;
    for (const node of nodesIn(roots)) {
      if (isQuoted(quotingOf(node))) quotes.push(quotingOf(node));
      if (node.isFlow && node.kind === "mapping" && node.items.length > 0)
        padding ??= text[node.content.start + 1] === " " ? " " : "";
      for (const { start, key, node: inner } of node.isFlow ? [] : node.items) {
        if (!key || inner.isFlow || inner.items.length === 0 || steps.has(inner.kind)) continue;
        steps.set(
          inner.kind,
          " ".repeat(Math.max(0, columnOf(text, inner.content.start) - columnOf(text, start))),
        );
      }
    }
    this.step = steps.get("mapping") || steps.get("sequence") || "  ";
    this.#listStep = steps.get("sequence") ?? this.step;
    const singles = quotes.filter((quoting) => quoting === "QUOTE_SINGLE").length;
    this.#quoting = singles * 2 > quotes.length ? "QUOTE_SINGLE" : "QUOTE_DOUBLE";
    this.padding = padding ?? " ";
    this.isCautious = isCautious;
  }

  /** A string on one line. It is left bare if it stays a string, or means to YAML 1.1 what the bare text `like` did. */
  line(text: string, quoting: Quoting, isInFlow: boolean, isTagged = false, like = "text"): string {
    if (this.isCautious) return printDoubleQuoted(text);
    const fits = printLine(text, true) === text && !(isInFlow && /[,[\]{}]|^[:?]/.test(text));
    const keepsType = coreValue(text) === text && ["string", typeIn11(like)].includes(typeIn11(text));
    if (!isQuoted(quoting) && fits && (isTagged || keepsType)) return text;
    const isSingle = (isQuoted(quoting) ? quoting : this.#quoting) === "QUOTE_SINGLE";
    return isSingle && !text.includes("\n") && !needsEscape(text)
      ? `'${text.replaceAll("'", "''")}'`
      : printDoubleQuoted(text);
  }

  /** A literal or folded block, where one holds the text exactly. */
  block(text: string, quoting: Quoting, indent: string): string | undefined {
    if (this.isCautious || /^$|^\s|\n\n$|\n[ \t]*$(?<!\n)|\n[ \t]+\n$/.test(text) || needsEscape(text))
      return undefined;
    const lines = text.replace(/\n$/, "");
    const isFolded = quoting === "BLOCK_FOLDED" && !/\n[ \t]/.test(lines);
    const body = isFolded ? lines.replace(/\n+/g, "$&\n") : lines;
    return `${isFolded ? ">" : "|"}${lines === text ? "-" : ""}\n${body.replace(/^(?=.)/gm, indent)}`;
  }

  flow(node: Node, quoting?: Quoting, isInFlow = true): string {
    const tag = node.tag ? `${node.tag} ` : "";
    if ("scalar" in node) return tag + (/^[^[{"].*,/.test(node.scalar) ? `"${node.scalar}"` : node.scalar);
    if ("text" in node) return tag + this.line(node.text, quoting, isInFlow, tag !== "");
    const items = node.items.map(([lead, item]) => {
      const key = /^[^"].*[,[\]{}]|^[:?]./.test(lead) ? `${printDoubleQuoted(lead.slice(0, -1))}:` : lead;
      return (lead === "-" ? "" : `${key} `) + this.flow(item, quoting);
    });
    return (
      tag + (isList(node) ? `[${items.join(", ")}]` : `{${this.padding}${items.join(", ")}${this.padding}}`)
    );
  }

  /** A node after its `lead`: a dash, a key with its colon, or nothing at the top. The lead stands at `column`. */
  after(lead: string, node: Node, column: number, quoting?: Quoting): string {
    const style: BlockStyle = {
      step: this.step,
      listStep: this.#listStep,
      string: (text, indent, isTagged) =>
        (!this.isCautious && printBlock(text, indent)) || this.line(text, quoting, false, isTagged),
    };
    const lines: string[] = [];
    print(node, lead, column < 0 ? "" : " ".repeat(column) + stepFor(lead, node, style), lines, style);
    return lines.join("\n");
  }
}
