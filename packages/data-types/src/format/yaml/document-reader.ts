import type { Diagnostic, SundryErrorCode, WarningOptions } from "@sundry/core";
import { hasListener, limitExceeded, located, quote, warn } from "@sundry/core/internal";
import {
  type Alias,
  type Document,
  isAlias,
  isMap,
  isPair,
  isScalar,
  type Pair,
  type ParsedNode,
  type Scalar,
  type YAMLSeq,
} from "yaml";
import { tooDeep } from "../../value/depth.js";
import { twoSpellings, withNumerals } from "../../value/numerals.js";
import { YamlTagged } from "../../value/yaml-tagged.js";
import { positionOf, syntaxError } from "../contract/syntax-error.js";
import { MappingBuilder, spellingOf } from "./mapping-builder.js";
import { isRetyped } from "./print-string.js";
import { scalarValue, scalarValue11 } from "./scalar-value.js";
import { scalarWarning } from "./scalar-warning.js";
import { STANDARD } from "./standard-tags.js";

type ParsedPair = Pair<ParsedNode, ParsedNode | null>;

/** A long string counts as one node for each of these. */
const CHARACTERS_PER_NODE = 64;

/** What the copy of a scalar adds toward `maxAliasNodes`. */
export const nodesInText = (source: string) => 1 + Math.floor(source.length / CHARACTERS_PER_NODE);

/** Finding a line takes time, and nobody reads more. */
const MAX_WARNINGS = 100;

export interface ReaderSettings extends WarningOptions {
  readonly maxDepth: number;
  readonly maxAliasNodes: number;
  readonly version: "1.1" | "1.2" | undefined;
  /** Is given the value of each node, for the editor. */
  readonly values?: Map<unknown, unknown>;
}

const isUntypedPlain = (node: unknown): node is Scalar.Parsed =>
  isScalar(node) && !node.tag && node.type === "PLAIN";

/** Turns syntax trees into values. An alias gives a copy, so that changing one place changes no other. */
export class DocumentReader {
  readonly #text: string;
  readonly #settings: ReaderSettings;
  readonly #anchors = new Map<string, ParsedNode>();
  /** An anchor's name may be used again, so an alias keeps the node that it first found. */
  readonly #targets = new Map<Alias, ParsedNode>();
  readonly #open = new Set<ParsedNode>();
  /** The outermost alias that is being copied. */
  #copying: Alias.Parsed | undefined;
  #copiedNodes = 0;
  #warnings = 0;
  #isVersionKnown = false;

  constructor(text: string, settings: ReaderSettings) {
    this.#text = text;
    this.#settings = settings;
  }

  read({ contents, directives }: Document.Parsed): unknown {
    this.#anchors.clear();
    this.#isVersionKnown = this.#settings.version !== undefined || directives.yaml.version === "1.1";
    return this.#value(contents, 0);
  }

  #warn(node: ParsedNode, find: () => Diagnostic | undefined): void {
    const found = hasListener(this.#settings) && !this.#copying && this.#warnings <= MAX_WARNINGS && find();
    if (!found) return;
    const { line, column } = positionOf(this.#text, node.range[0]);
    const diagnostic: Diagnostic =
      this.#warnings++ < MAX_WARNINGS
        ? { ...found, ...located(`At line ${line}: `, found) }
        : { reason: "too-many-warnings", message: `From line ${line} on, warnings are left out.` };
    warn(this.#settings, { ...diagnostic, line, column });
  }

  #fail(node: ParsedNode, problem: string, code?: SundryErrorCode): Error {
    return syntaxError("YAML", positionOf(this.#text, node.range[0]), problem, { code });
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
    this.#copiedNodes += isScalar(node) ? nodesInText(node.source) : 1;
    if (this.#copiedNodes <= this.#settings.maxAliasNodes) return;
    const position = positionOf(this.#text, this.#copying.range[0]);
    throw limitExceeded(
      "The YAML's aliases expand too far",
      "maxAliasNodes",
      this.#settings.maxAliasNodes,
      position,
    );
  }

  #value(node: ParsedNode | null, depth: number): unknown {
    const value = this.#convert(node, depth);
    this.#settings.values?.set(node, value);
    return value;
  }

  #convert(node: ParsedNode | null, depth: number): unknown {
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
      const value = this.#settings.version === "1.1" ? scalarValue11(node) : scalarValue(node);
      if (isUntypedPlain(node))
        this.#warn(node, () => scalarWarning(node.source, value, this.#isVersionKnown));
      if (value !== undefined) return value;
      throw this.#fail(
        node,
        node.tag
          ? "the value does not fit its tag"
          : `${/^\d{4}-/.test(node.source) ? "the date does not exist" : "the number is too large"}. If it is text, quote it`,
      );
    }
    if (depth >= this.#settings.maxDepth)
      throw tooDeep(this.#settings.maxDepth, positionOf(this.#text, node.range[0]));
    if (node.anchor) this.#open.add(node);
    const value = isMap(node) ? this.#record(node.items, depth + 1) : this.#list(node, depth + 1);
    if (node.anchor) this.#open.delete(node);
    return node.tag && node.tag !== STANDARD + (isMap(node) ? "map" : "seq")
      ? new YamlTagged(node.tag, value)
      : value;
  }

  #spelling(node: unknown, value: unknown): string | undefined {
    const target = isAlias(node) ? this.#targets.get(node) : node;
    return isUntypedPlain(target) ? spellingOf(target.source, value) : undefined;
  }

  #list(node: YAMLSeq.Parsed, depth: number): unknown[] {
    const items: readonly (ParsedNode | ParsedPair)[] = node.items;
    const list = items.map((item) =>
      isPair(item) ? this.#record([item], depth + 1) : this.#value(item, depth),
    );
    withNumerals(
      list,
      items.map((item, index) => this.#spelling(item, list[index])),
    );
    this.#warn(node, () => twoSpellings(list));
    return list;
  }

  /** A key is its text as written, so that `3.10` and `007` stay what they are. */
  #record(pairs: readonly ParsedPair[], depth: number): Record<string, unknown> {
    const mapping = new MappingBuilder();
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
        if (!mapping.merge(this.#value(pair.value, depth - 1)))
          throw this.#fail(pair.key, "<< takes a mapping, or a list of mappings");
        continue;
      }
      if (!mapping.claim(name)) throw this.#fail(pair.key, `the key ${quote(name)} is repeated`);
      const isBare = key.type === "PLAIN" && (!key.tag || typeof key.value !== "string") && isRetyped(name);
      if (isUntypedPlain(key)) this.#warn(key, () => scalarWarning(name, name, true));
      const value = this.#value(pair.value, depth);
      mapping.add(name, isBare, value, this.#spelling(pair.value, value));
    }
    return mapping.finish();
  }
}
