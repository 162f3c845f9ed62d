// Where each node of a YAML stream stands. The library gives the spans of scalars, and the marks between are found here.

import { type Document, isAlias, isMap, isPair, isScalar, isSeq, type Pair, type ParsedNode } from "yaml";
import { columnOf, HASH_COMMENTS, type Span, skip } from "../text/positions.js";
import type { Region } from "../text/surroundings.js";

export interface YamlNode {
  readonly source: ParsedNode | null;
  /** `pair` is a mapping of one entry with no braces, in a flow sequence. */
  readonly kind: "scalar" | "alias" | "mapping" | "sequence" | "pair";
  readonly isFlow: boolean;
  value: unknown;
  /** Just after the `:` or `-` that it follows. */
  readonly start: number;
  readonly anchor: Span | undefined;
  readonly tag: Span | undefined;
  /** Where its anchor and tag have ended. */
  readonly headEnd: number;
  readonly content: Span;
  /** Outside brackets, after the comment on its last line. */
  readonly end: number;
  readonly items: readonly YamlItem[];
  /** The node that an alias stands for. */
  readonly target: ParsedNode | undefined;
  /** Whether other text can change its meaning, or the reverse: it holds an anchor, an alias, or a block with `+`. */
  readonly dependsOnContext: boolean;
}

export interface YamlItem extends Span {
  readonly key: YamlNode | undefined;
  /** False for a key that has no `:`. */
  readonly hasMark: boolean;
  readonly node: YamlNode;
}

/** The key of an entry, as the decoded value has it. */
export function nameOf({ key }: YamlItem): string {
  const source = key!.target ?? key!.source;
  return isScalar(source) ? source.source : "";
}

export function isMerge(item: YamlItem): boolean {
  const source = item.key!.source;
  return (
    nameOf(item) === "<<" && isScalar(source) && source.type === "PLAIN" && !source.tag?.endsWith(":str")
  );
}

/** The inside of a collection. */
export function regionOf({ isFlow, kind, content, headEnd, items }: YamlNode): Region {
  const hasBrackets = isFlow && kind !== "pair";
  return { start: hasBrackets ? content.start + 1 : headEnd, end: content.end - Number(hasBrackets), items };
}

const PROPERTY = /!<[^>]*>|[&!][^\s,[\]{}]*/y;

export const keepsBlankLines = (text: string, at: number) => /^[|>]\d?\+/.test(text.slice(at, at + 3));

class TreeReader {
  readonly #text: string;
  readonly #values: ReadonlyMap<unknown, unknown>;
  readonly #anchors = new Map<string, ParsedNode>();

  constructor(text: string, values: ReadonlyMap<unknown, unknown>) {
    this.#text = text;
    this.#values = values;
  }

  #next(at: number): number {
    return skip(HASH_COMMENTS.all, this.#text, at);
  }

  /** Comments below an item that are set in further than it are within it. */
  #withInnerComments(start: number, end: number): number {
    return skip(new RegExp(`(?:\\n {${columnOf(this.#text, start) + 1},}#[^\\n]*)*`, "y"), this.#text, end);
  }

  #entry(
    { key: name, value }: Pair<ParsedNode, ParsedNode | null>,
    start: number,
    isInFlow: boolean,
  ): YamlItem {
    const text = this.#text;
    const isExplicit = /^\?[\s,\]}]/.test(text.slice(start, start + 2));
    const key = this.node(name, start + Number(isExplicit), true);
    const mark = this.#next(key.end);
    const hasMark = value !== null && text[mark] === ":";
    const node = this.node(value, hasMark ? mark + 1 : key.end, isInFlow);
    return { start, end: node.end, key, hasMark, node };
  }

  #items(source: ParsedNode, from: number, isFlow: boolean): YamlItem[] {
    let at = from;
    const parts = (isMap(source) || isSeq(source) ? source.items : []) as (
      | ParsedNode
      | Pair<ParsedNode, ParsedNode | null>
    )[];
    return parts.map((part) => {
      let start = this.#next(at);
      if (isFlow && this.#text[start] === ",") start = this.#next(start + 1);
      const node = isPair(part) ? undefined : this.node(part, start + Number(!isFlow), isFlow);
      const item = node
        ? { start, end: node.end, key: undefined, hasMark: true, node }
        : this.#entry(part as Pair<ParsedNode, ParsedNode | null>, start, isFlow);
      const hasMore = !isFlow && this.#text[item.end + 1] === " ";
      at = hasMore ? this.#withInnerComments(start, item.end) : item.end;
      return { ...item, end: at };
    });
  }

  #scalarEnd({ range: [start, end] }: ParsedNode): number {
    const source = this.#text.slice(start, end);
    if (!/^[|>]/.test(source)) return end;
    // Blank lines after a block are not its own, unless `+` keeps them or they hold more than its indentation.
    if (keepsBlankLines(source, 0)) return end - Number(source.endsWith("\n"));
    const indent = /\n( *)[^ \n]/.exec(source)?.[1]?.length ?? source.length;
    const lines = source.split("\n");
    while (lines.length > 1 && lines.at(-1)!.length <= indent && !/[^ ]/.test(lines.at(-1)!)) lines.pop();
    return start + lines.join("\n").length;
  }

  node(source: ParsedNode | null, start: number, isInFlow: boolean): YamlNode {
    const text = this.#text;
    const properties = new Map<string, Span>();
    let headEnd = start;
    for (let count = Number(Boolean(source?.anchor)) + Number(Boolean(source?.tag)); count > 0; count--) {
      const at = this.#next(headEnd);
      headEnd = skip(PROPERTY, text, at);
      properties.set(text[at]!, { start: at, end: headEnd });
    }
    if (source?.anchor) this.#anchors.set(source.anchor, source);
    const isNested = isMap(source) || isSeq(source);
    const isEmpty = !source || (isScalar(source) && source.range[0] === source.range[1]);
    const first = isEmpty ? headEnd : this.#next(headEnd);
    const isFlow = isNested && Boolean(source.flow);
    const isPairOnly = isFlow && isMap(source) && text[first] !== "{";
    const hasBrackets = isFlow && !isPairOnly;
    const items = isNested ? this.#items(source, first + Number(hasBrackets), isFlow) : [];
    const last = isEmpty ? first : isNested && !hasBrackets ? items.at(-1)!.end : this.#scalarEnd(source);
    const lineEnd = skip(HASH_COMMENTS.inLine, text, last);
    return {
      source,
      kind: isPairOnly
        ? "pair"
        : isMap(source)
          ? "mapping"
          : isNested
            ? "sequence"
            : isAlias(source)
              ? "alias"
              : "scalar",
      isFlow,
      value: this.#values.get(source) ?? null,
      start,
      anchor: properties.get("&"),
      tag: properties.get("!"),
      headEnd,
      content: { start: first, end: last },
      end: !isInFlow && text[lineEnd] === "\n" ? lineEnd : last,
      items,
      target: isAlias(source) ? this.#anchors.get(source.source) : undefined,
      dependsOnContext:
        isAlias(source) ||
        properties.has("&") ||
        (!isEmpty && keepsBlankLines(text, first)) ||
        items.some(({ key, node }) => key?.dependsOnContext || node.dependsOnContext),
    };
  }
}

/** A document's share of the text, from the line end before it. */
export interface YamlDocument extends Span {
  readonly hasDirectives: boolean;
  readonly hasMarker: boolean;
  readonly root: YamlNode;
}

const END_MARKERS = /(?:(?:[ \t\n]|#[^\n]*\n)*(?<=\n)\.\.\.(?=\s)[^\n]*)*/y;
const DIRECTIVES = /(?:(?:[ \t\n]|#[^\n]*\n)*(?<=\n)%[^\n]*)*/y;

export function yamlTree(
  text: string,
  documents: readonly Document.Parsed[],
  values: ReadonlyMap<unknown, unknown>,
): YamlDocument[] {
  let at = 0;
  const found = documents.map(({ contents, directives }) => {
    const from = skip(END_MARKERS, text, at);
    const afterDirectives = skip(DIRECTIVES, text, from);
    const hasMarker = Boolean(directives.docStart);
    const bodyStart = hasMarker ? skip(HASH_COMMENTS.all, text, afterDirectives) + 3 : from;
    const root = new TreeReader(text, values).node(contents, bodyStart, false);
    at = root.end;
    const start = hasMarker ? skip(HASH_COMMENTS.all, text, from) - 1 : from;
    return { start, hasDirectives: afterDirectives > from, hasMarker, root };
  });
  return found.map((document, index) => ({ ...document, end: found[index + 1]?.start ?? text.length - 1 }));
}
