import type { SundryErrorCode } from "@sundry/core";
import { limitExceeded, quote, setOwn } from "@sundry/core/internal";
import { type Alias, isAlias, isMap, isPair, isScalar, type Pair, type ParsedNode, type YAMLSeq } from "yaml";
import { positionOf, syntaxError } from "../format/syntax-error.js";
import { tooDeep } from "../value/depth.js";
import { isPlainObject } from "../value/is-plain-object.js";
import { withLayout } from "../value/layout.js";
import { scalarValue } from "./scalar-value.js";
import { STANDARD } from "./standard-tags.js";
import { YamlTagged } from "./yaml-tagged.js";

type ParsedPair = Pair<ParsedNode, ParsedNode | null>;

/** A long string counts as one node for each of these. */
const CHARACTERS_PER_NODE = 64;

const YAML_1_1_BOOLEAN = /^(?:y|n|yes|no|on|off)$/i;

/** A number's spelling, where it is not JavaScript's and means the same under every version of YAML's rules. */
function numeralOf(node: unknown, value: unknown): string | undefined {
  if (typeof value !== "number" || !isScalar(node) || node.tag) return undefined;
  const { source = "" } = node;
  return source !== String(value) && Number(source) === value && !/^0b/i.test(source) ? source : undefined;
}

/** Turns syntax trees into values. An alias gives a copy, so that changing one place changes no other. */
export class DocumentReader {
  readonly #text: string;
  readonly #maxDepth: number;
  readonly #maxAliasNodes: number;
  readonly #anchors = new Map<string, ParsedNode>();
  /** An anchor's name may be used again, so an alias keeps the node that it first found. */
  readonly #targets = new Map<Alias, ParsedNode>();
  readonly #open = new Set<ParsedNode>();
  /** The outermost alias that is being copied. */
  #copying: Alias.Parsed | undefined;
  #copiedNodes = 0;

  constructor(text: string, maxDepth: number, maxAliasNodes: number) {
    this.#text = text;
    this.#maxDepth = maxDepth;
    this.#maxAliasNodes = maxAliasNodes;
  }

  read(contents: ParsedNode | null): unknown {
    this.#anchors.clear();
    return this.#value(contents, 0);
  }

  #fail(node: ParsedNode, problem: string, code?: SundryErrorCode): Error {
    return syntaxError("YAML", positionOf(this.#text, node.range[0]), problem, undefined, code);
  }

  #target(alias: Alias.Parsed): ParsedNode {
    const target = this.#targets.get(alias) ?? this.#anchors.get(alias.source);
    if (!target) throw this.#fail(alias, `no anchor ${quote(alias.source)} comes before this alias`);
    if (this.#open.has(target))
      throw this.#fail(alias, `the alias ${quote(alias.source)} is inside its own anchor`);
    this.#targets.set(alias, target);
    return target;
  }

  #visit(node: ParsedNode): void {
    if (!this.#copying) {
      if (node.anchor) this.#anchors.set(node.anchor, node);
      return;
    }
    this.#copiedNodes += 1 + (isScalar(node) ? Math.floor(node.source.length / CHARACTERS_PER_NODE) : 0);
    if (this.#copiedNodes <= this.#maxAliasNodes) return;
    const position = positionOf(this.#text, this.#copying.range[0]);
    throw limitExceeded("The YAML's aliases expand too far", "maxAliasNodes", this.#maxAliasNodes, position);
  }

  #value(node: ParsedNode | null, depth: number): unknown {
    if (!node) return null;
    if (isAlias(node)) {
      const outer = this.#copying;
      this.#copying ??= node;
      const value = this.#value(this.#target(node), depth);
      this.#copying = outer;
      return value;
    }
    this.#visit(node);
    if (isScalar(node)) {
      const value = scalarValue(node);
      if (value !== undefined) return value;
      throw this.#fail(
        node,
        node.tag ? "the value does not fit its tag" : "the number is too large. If it is text, quote it",
      );
    }
    if (depth >= this.#maxDepth) throw tooDeep(this.#maxDepth, positionOf(this.#text, node.range[0]));
    if (node.anchor) this.#open.add(node);
    const value = isMap(node) ? this.#record(node.items, depth + 1) : this.#list(node, depth + 1);
    if (node.anchor) this.#open.delete(node);
    return node.tag && node.tag !== STANDARD + (isMap(node) ? "map" : "seq")
      ? new YamlTagged(node.tag, value)
      : value;
  }

  #list(node: YAMLSeq<ParsedNode | ParsedPair>, depth: number): unknown[] {
    let numerals: Map<number, string> | undefined;
    const list = node.items.map((item, index) => {
      const value = isPair(item) ? this.#record([item], depth + 1) : this.#value(item, depth);
      const numeral = numeralOf(item, value);
      if (numeral) numerals = (numerals ?? new Map()).set(index, numeral);
      return value;
    });
    return withLayout(list, numerals && { numerals });
  }

  #merge(record: Record<string, unknown>, { key, value }: ParsedPair, depth: number): void {
    for (const source of [this.#value(value, depth - 1)].flat()) {
      if (!isPlainObject(source)) throw this.#fail(key, "<< takes a mapping, or a list of mappings");
      for (const name of Object.keys(source))
        if (!Object.hasOwn(record, name)) setOwn(record, name, source[name]);
    }
  }

  /** A key is its text as written, so that `3.10` and `007` stay what they are. */
  #record(pairs: readonly ParsedPair[], depth: number): Record<string, unknown> {
    const record: Record<string, unknown> = {};
    const keys = new Map<string, boolean>();
    let isSpecial = false;
    let numerals: Map<string, string> | undefined;
    for (const pair of pairs) {
      const key = isAlias(pair.key) ? this.#target(pair.key) : pair.key;
      if (!isScalar(key) || (key.tag && key.tag !== "!" && !key.tag.startsWith(STANDARD)))
        throw this.#fail(
          pair.key,
          "a key is a collection or has a tag. If it is text, quote it",
          "UNSUPPORTED",
        );
      if (key === pair.key) this.#visit(key);
      const name = key.source;
      if (name === "<<" && key.type === "PLAIN" && key.tag !== `${STANDARD}str`) {
        this.#merge(record, pair, depth);
        continue;
      }
      if (keys.has(name)) throw this.#fail(pair.key, `the key ${quote(name)} is repeated`);
      const isTyped =
        key.type === "PLAIN" &&
        name !== "" &&
        (typeof key.value !== "string" || (name.length < 4 && YAML_1_1_BOOLEAN.test(name)));
      keys.set(name, isTyped);
      isSpecial ||= isTyped || /^\d+$/.test(name);
      const value = this.#value(pair.value, depth);
      const numeral = numeralOf(pair.value, value);
      if (numeral) numerals = (numerals ?? new Map()).set(name, numeral);
      setOwn(record, name, value);
    }
    return isSpecial || numerals ? withLayout(record, { keys, ...(numerals && { numerals }) }) : record;
  }
}
