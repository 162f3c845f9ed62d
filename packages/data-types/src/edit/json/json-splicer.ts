import { numberText } from "../../value/numbers.js";
import { alignEntries, alignItems } from "../contract/align.js";
import { arrange, type Part } from "../contract/arrange.js";
import { type Fields, isCollection, isSame } from "../contract/compare.js";
import { C_COMMENTS, indentAt } from "../contract/slots.js";
import { type JsonItem, type JsonNode, jsonTree } from "./json-tree.js";

/** Where a value is written: the indentation of its line, and whether what holds it has a line for each item. */
interface Place {
  readonly indent: string;
  readonly isSpread: boolean;
}

export class JsonSplicer {
  readonly #text: string;
  readonly #root: JsonNode;
  readonly #step: string;
  /** What follows a colon, and a comma within a line. */
  readonly #space: string;

  constructor(text: string) {
    this.#text = text;
    this.#root = jsonTree(text);
    const [first] = this.#root.items ?? [];
    const isSpread = this.#isSpread(this.#root);
    this.#step =
      first && isSpread ? indentAt(text, first.start).slice(indentAt(text, this.#root.start).length) : "  ";
    this.#space = !isSpread && /":(?!\s)|,(?!\s)/.test(text) && !/": /.test(text) ? "" : " ";
  }

  #isSpread({ start, items }: JsonNode): boolean {
    return Boolean(items?.[0] && this.#text.slice(start, items[0].start).includes("\n"));
  }

  /** `model` is a neighbour of the same kind, whose shape the value follows. */
  #print(value: unknown, place: Place, model?: JsonNode): string {
    if (!isCollection(value)) return numberText(value) ?? JSON.stringify(value);
    const isList = Array.isArray(value);
    const [open, close] = isList ? "[]" : "{}";
    const like = model?.items?.length && this.#text[model.start] === open ? model : undefined;
    const isSpread = like ? this.#isSpread(like) : place.isSpread;
    const inner = { indent: isSpread ? place.indent + this.#step : place.indent, isSpread };
    const items = Object.entries(value).map(([key, item]) => {
      const innerModel = like?.items?.find((other) => isList || other.key!.name === key)?.node;
      return (isList ? "" : `${JSON.stringify(key)}:${this.#space}`) + this.#print(item, inner, innerModel);
    });
    if (items.length === 0) return `${open}${close}`;
    if (isSpread)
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
    return alignEntries(names, before, after).map(({ key, origin }) => {
      if (origin === undefined) {
        const model = items.findLast(
          ({ node }) => node.items?.length && (text[node.start] === "[") === Array.isArray(after[key]),
        );
        return { text: JSON.stringify(key) + colon + this.#print(after[key], place, model?.node) };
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
    if (isSame(before, after)) return text.slice(start, end);
    if (!items || !isCollection(after) || Array.isArray(before) !== Array.isArray(after))
      return this.#print(after, place);
    const isSpread =
      items.length > 0 ? this.#isSpread(node) : place.isSpread || text.slice(start, end).includes("\n");
    const ownIndent = items.length > 0 ? indentAt(text, items.at(-1)!.start) : place.indent + this.#step;
    const inner = { isSpread, indent: isSpread ? ownIndent : place.indent };
    const parts = Array.isArray(after)
      ? alignItems(before as unknown[], after).map((origin, index) => ({
          origin,
          text:
            origin === undefined
              ? this.#print(after[index], inner, items.at(-1)?.node)
              : this.#update(items[origin]!.node, (before as unknown[])[origin], after[index], inner),
        }))
      : this.#members(items, before as Fields, after, inner);
    const inside = arrange(text, { start: start + 1, end: end - 1, items }, parts, {
      comments: C_COMMENTS,
      commas: "always",
      lead: isSpread ? `\n${inner.indent}` : this.#space,
      tail: isSpread ? `\n${place.indent}` : "",
    });
    return text[start] + inside + text[end - 1];
  }

  rewrite(before: unknown, after: unknown): string {
    const { start, end, items } = this.#root;
    const place = {
      indent: indentAt(this.#text, start),
      isSpread: !items?.length || this.#isSpread(this.#root),
    };
    return (
      this.#text.slice(0, start) + this.#update(this.#root, before, after, place) + this.#text.slice(end)
    );
  }
}
