import type { SundryErrorCode } from "@sundry/core";
import { limitExceeded, quote, setOwn } from "@sundry/core/internal";
import { type Alias, isAlias, isMap, isPair, isScalar, type Pair, type ParsedNode, type YAMLSeq } from "yaml";
import { tooDeep } from "../../value/depth.js";
import { isPlainObject } from "../../value/is-plain-object.js";
import { layoutOf, withLayout } from "../../value/layout.js";
import { numeralAt, withNumerals } from "../../value/numerals.js";
import { YamlTagged } from "../../value/yaml-tagged.js";
import { positionOf, syntaxError } from "../contract/syntax-error.js";
import { scalarValue } from "./scalar-value.js";
import { STANDARD } from "./standard-tags.js";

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

  #numeral(node: unknown, value: unknown): string | undefined {
    return numeralOf(isAlias(node) ? this.#targets.get(node) : node, value);
  }

  #list({ items }: YAMLSeq<ParsedNode | ParsedPair>, depth: number): unknown[] {
    const list = items.map((item) =>
      isPair(item) ? this.#record([item], depth + 1) : this.#value(item, depth),
    );
    return withNumerals(
      list,
      items.map((item, index) => this.#numeral(item, list[index])),
    );
  }

  #mergeSources({ key, value }: ParsedPair, depth: number): Record<string, unknown>[] {
    const sources = [this.#value(value, depth - 1)].flat();
    if (!sources.every(isPlainObject)) throw this.#fail(key, "<< takes a mapping, or a list of mappings");
    return sources;
  }

  /** A key is its text as written, so that `3.10` and `007` stay what they are. */
  #record(pairs: readonly ParsedPair[], depth: number): Record<string, unknown> {
    const record: Record<string, unknown> = {};
    const keys = new Map<string, boolean>();
    let isSpecial = false;
    let numerals: Map<string, string> | undefined;
    /** The keys that came by `<<`, which the mapping's own may replace. */
    let merged: Set<string> | undefined;
    function add(name: string, isTyped: boolean, value: unknown, numeral: string | undefined): void {
      keys.set(name, isTyped);
      isSpecial ||= isTyped || /^\d+$/.test(name);
      if (numeral) numerals = (numerals ?? new Map()).set(name, numeral);
      else numerals?.delete(name);
      setOwn(record, name, value);
    }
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
        merged ??= new Set();
        for (const source of this.#mergeSources(pair, depth)) {
          const written = layoutOf(source)?.keys;
          for (const other of written?.keys() ?? Object.keys(source)) {
            if (keys.has(other)) continue;
            merged.add(other);
            add(other, written?.get(other) ?? false, source[other], numeralAt(source, other));
          }
        }
        continue;
      }
      if (keys.has(name) && !merged?.delete(name))
        throw this.#fail(pair.key, `the key ${quote(name)} is repeated`);
      const isTyped =
        key.type === "PLAIN" &&
        name !== "" &&
        (typeof key.value !== "string" || (name.length < 4 && YAML_1_1_BOOLEAN.test(name)));
      const value = this.#value(pair.value, depth);
      add(name, isTyped, value, this.#numeral(pair.value, value));
    }
    return isSpecial || numerals ? withLayout(record, { keys, ...(numerals && { numerals }) }) : record;
  }
}
