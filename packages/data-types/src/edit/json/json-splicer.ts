import { numberText } from "../../value/numbers.js";
import { type Fields, isCollection } from "../match/compare.js";
import type { EditPlan } from "../match/edit-plan.js";
import { arrange, type Part } from "../text/arrange.js";
import { indentOf, MovedValues, type Relocate } from "../text/moved-values.js";
import { C_COMMENTS, indentAt, reindent } from "../text/positions.js";
import type { Region } from "../text/surroundings.js";
import { type JsonItem, type JsonNode, jsonTree } from "./json-tree.js";

/** Where a value is written: the indentation of its line, and whether what holds it has a line for each item. */
interface Place {
  readonly indent: string;
  readonly isMultiline: boolean;
}

interface JsonRegion extends Region {
  readonly items: readonly JsonItem[];
}

const regionOf = ({ start, end, items = [] }: JsonNode): JsonRegion => ({
  start: start + 1,
  end: end - 1,
  items,
});

export class JsonSplicer {
  readonly #text: string;
  readonly #plan: EditPlan;
  readonly #moved: MovedValues;
  /** The inside of each old collection. It is filled only when something has moved. */
  readonly #regions = new Map<unknown, JsonRegion>();
  readonly #root: JsonNode;
  readonly #step: string;
  /** What follows a colon, and a comma within a line. */
  readonly #space: string;

  constructor(text: string, plan: EditPlan) {
    this.#text = text;
    this.#plan = plan;
    this.#moved = new MovedValues(text, plan, C_COMMENTS);
    this.#root = jsonTree(text);
    const [first] = this.#root.items ?? [];
    const isMultiline = this.#isMultiline(this.#root);
    this.#step =
      first && isMultiline
        ? indentAt(text, first.start).slice(indentAt(text, this.#root.start).length)
        : "  ";
    this.#space = !isMultiline && /":(?!\s)|,(?!\s)/.test(text) && !/": /.test(text) ? "" : " ";
  }

  #isMultiline({ start, items }: JsonNode): boolean {
    return Boolean(items?.[0] && this.#text.slice(start, items[0].start).includes("\n"));
  }

  #noteRegions(node: JsonNode, value: unknown): void {
    if (!isCollection(value)) return;
    this.#regions.set(value, regionOf(node));
    // Of two equal keys, the later holds the value, and is noted last.
    for (const [index, item] of (node.items ?? []).entries())
      this.#noteRegions(item.node, (value as Fields)[item.key?.name ?? index]);
  }

  readonly #relocate: Relocate = (source, target) => {
    const region = this.#regions.get(source.holder)!;
    const index = Array.isArray(source.holder)
      ? Number(source.key)
      : region.items.findLastIndex(({ key }) => key!.name === source.key);
    const { start, node } = region.items[index]!;
    const indent = indentAt(this.#text, start);
    const text = this.#update(node, source.value, target.value, {
      indent,
      isMultiline: this.#isMultiline(node),
    });
    return this.#moved.placeholder(region, index, (lineStart) => reindent(text, indent, indentOf(lineStart)));
  };

  /** `model` is a neighbour of the same kind, whose shape the value follows. */
  #print(value: unknown, place: Place, model?: JsonNode): string {
    if (!isCollection(value)) return numberText(value) ?? JSON.stringify(value);
    const isList = Array.isArray(value);
    const [open, close] = isList ? "[]" : "{}";
    const like = model?.items?.length && this.#text[model.start] === open ? model : undefined;
    const isMultiline = like ? this.#isMultiline(like) : place.isMultiline;
    const inner = { indent: isMultiline ? place.indent + this.#step : place.indent, isMultiline };
    const items = Object.entries(value).map(([key, item]) => {
      const innerModel = like?.items?.find((other) => isList || other.key!.name === key)?.node;
      return (isList ? "" : `${JSON.stringify(key)}:${this.#space}`) + this.#print(item, inner, innerModel);
    });
    if (items.length === 0) return `${open}${close}`;
    if (isMultiline)
      return `${open}\n${inner.indent}${items.join(`,\n${inner.indent}`)}\n${place.indent}${close}`;
    const padding = like && this.#text[like.start + 1] === " " ? " " : "";
    return open + padding + items.join(`,${this.#space}`) + padding + close;
  }

  #members(items: readonly JsonItem[], before: Fields, after: Fields, place: Place): Part[] {
    const text = this.#text;
    const names = items.map(({ key }) => key!.name);
    // Of two equal keys, the later holds the value.
    const holders = new Map(names.map((name, index) => [name, index]));
    const last = items.at(-1);
    const written = last && text.slice(last.key!.end, last.node.start);
    const colon = written && /^ ?: ?$/.test(written) ? written : `:${this.#space}`;
    return this.#plan.entries(names, before, after).map(({ key, origin }) => {
      if (origin === undefined) {
        const model = items.findLast(
          ({ node }) => node.items?.length && (text[node.start] === "[") === Array.isArray(after[key]),
        );
        return {
          text:
            JSON.stringify(key) +
            colon +
            this.#print(this.#moved.entry(after, key, this.#relocate), place, model?.node),
        };
      }
      const { start, key: old, node } = items[origin]!;
      const name = key === old!.name ? text.slice(start, old!.end) : JSON.stringify(key);
      const value =
        holders.get(old!.name) === origin
          ? this.#update(node, before[old!.name], after[key], place)
          : text.slice(node.start, node.end);
      return { origin, text: name + text.slice(old!.end, node.start) + value };
    });
  }

  #update(node: JsonNode, before: unknown, after: unknown, place: Place): string {
    const text = this.#text;
    const { start, end, items } = node;
    if (this.#plan.isUnchanged(before, after)) return text.slice(start, end);
    if (!items || !isCollection(after) || Array.isArray(before) !== Array.isArray(after))
      return this.#print(this.#moved.within(after, this.#relocate), place);
    const isMultiline =
      items.length > 0 ? this.#isMultiline(node) : place.isMultiline || text.slice(start, end).includes("\n");
    const ownIndent = items.length > 0 ? indentAt(text, items.at(-1)!.start) : place.indent + this.#step;
    const inner = { isMultiline, indent: isMultiline ? ownIndent : place.indent };
    const parts = Array.isArray(after)
      ? this.#plan.items(before as unknown[], after).map((origin, index) => ({
          origin,
          text:
            origin === undefined
              ? this.#print(
                  this.#moved.entry(after, String(index), this.#relocate),
                  inner,
                  items.at(-1)?.node,
                )
              : this.#update(items[origin]!.node, (before as unknown[])[origin], after[index], inner),
        }))
      : this.#members(items, before as Fields, after, inner);
    const inside = arrange(text, regionOf(node), parts, {
      comments: C_COMMENTS,
      commas: "always",
      leading: isMultiline ? `\n${inner.indent}` : this.#space,
      tail: isMultiline ? `\n${place.indent}` : "",
    });
    return text[start] + inside + text[end - 1];
  }

  rewrite(): string {
    const { before, after, hasMoves } = this.#plan;
    if (hasMoves) this.#noteRegions(this.#root, before);
    const { start, end, items } = this.#root;
    const place = {
      indent: indentAt(this.#text, start),
      isMultiline: !items?.length || this.#isMultiline(this.#root),
    };
    const root = this.#update(this.#root, before, after, place);
    return this.#moved.fill(this.#text.slice(0, start) + root + this.#text.slice(end));
  }
}
