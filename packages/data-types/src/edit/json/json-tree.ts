import { pastEscapes } from "@sundry/core/internal";
import { asStrictJson } from "../../format/json/decode-jsonc.js";
import type { Span } from "../text/positions.js";

/** An item of an array, or a member of an object from its key on. */
export interface JsonItem extends Span {
  readonly key?: Span & { readonly name: string };
  readonly node: JsonNode;
}

export interface JsonNode extends Span {
  /** Only a collection has them. */
  readonly items?: readonly JsonItem[];
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}]+/g;

/** Where each value stands in JSON that is known to be valid, but for comments and trailing commas. */
export function jsonTree(text: string): JsonNode {
  const json = asStrictJson(text);
  const tokens = json.matchAll(pastEscapes(TOKEN, json));
  const next = () => tokens.next().value!;

  function read({ 0: token, index: start }: RegExpExecArray): JsonNode {
    if (token !== "[" && token !== "{") return { start, end: start + token.length };
    const items: JsonItem[] = [];
    let first = next();
    for (; first[0] !== "]" && first[0] !== "}"; first = next()) {
      const key = token === "{" && { ...read(first), name: JSON.parse(first[0]) as string };
      const node = read(key ? next() : first);
      items.push({ start: first.index, end: node.end, node, ...(key && { key }) });
    }
    return { start, end: first.index + 1, items };
  }
  return read(next());
}
