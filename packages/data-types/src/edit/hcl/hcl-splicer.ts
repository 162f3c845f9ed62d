import { decodeHcl2 } from "../../format/hcl/decode-hcl2.js";
import { attempt } from "../../format/hcl/parse-template.js";
import { printBlock, printKey, printValue } from "../../format/hcl/print.js";
import { printBare, printLabel, printQuoted } from "../../format/hcl/print-string.js";
import { isIdentifier } from "../../format/hcl/scanner.js";
import { type MapNode, treeBuilder } from "../../format/hcl/tree.js";
import { foldValue } from "../../value/fold-value.js";
import { layoutOf, withLayout } from "../../value/layout.js";
import { alignEntries, alignItems } from "../contract/align.js";
import { arrange, type Part } from "../contract/arrange.js";
import { type Fields, isCollection, isSame } from "../contract/compare.js";
import { separatorLike } from "../contract/separator.js";
import { C_COMMENTS, indentAt, type Span } from "../contract/slots.js";
import type { Attribute, Block, Body, Expression } from "./hcl-tree.js";

const treeOf = (value: unknown) => foldValue(value, treeBuilder, Infinity);

/** Nothing may follow the marker that ends a heredoc. */
const endsWithHeredoc = (text: string) => {
  const marker = /\n[ \t]*([\p{IDC}-]+)[ \t]*$/u.exec(text)?.[1];
  return marker !== undefined && text.includes(`${marker}\n`);
};

/** A block's labels and body, from an item of its list. */
function unnest(item: unknown): { labels: string[]; fields: Fields } {
  const labels: string[] = [];
  let fields = item as Fields;
  for (let count = layoutOf(fields)!.labels!; count > 0; count--) {
    labels.push(Object.keys(fields)[0]!);
    fields = fields[labels.at(-1)!] as Fields;
  }
  return { labels, fields };
}

/** A part of a body, with the name that it has. */
type Named = Part & { readonly name: string; readonly isBlock: boolean };

export class HclSplicer {
  readonly #text: string;
  readonly #step: string;

  constructor(text: string) {
    this.#text = text;
    this.#step = /\n\w[^\n]*\{\n+([ \t]+)\w/.exec(text)?.[1] ?? "  ";
  }

  #source({ start, end }: Span): string {
    return this.#text.slice(start, end);
  }

  /** Text that the encoder set in by two spaces a level from `indent`, in the file's own steps. */
  #inSteps(printed: string, indent: string): string {
    if (this.#step === "  " || printed.includes("<<")) return printed;
    return printed.replace(new RegExp(`(?<=\\n${indent})(?:  )+`, "g"), (spaces) =>
      this.#step.repeat(spaces.length / 2),
    );
  }

  #print(value: unknown, indent: string, isInList: boolean): string {
    return this.#inSteps(printValue(treeOf(value), {}, indent, isInList), indent).replace(/\n$/, "");
  }

  #string(old: string, text: string, isInList: boolean): string {
    const [, opener, dash, inner = ""] = /^(<<(-?)[^\n]*\n)(?:[ \t]*\n)*([ \t]*)/.exec(old) ?? [];
    if (opener) {
      const heredoc =
        opener +
        (dash ? text.replace(/^(?=[^\n]*\S)/gm, inner) : text) +
        old.slice(old.lastIndexOf("\n") + 1);
      if (attempt(() => decodeHcl2(`a = ${heredoc}\n`).a) === text) return heredoc;
    }
    const bare = old.startsWith('"${') ? undefined : printBare(text, isInList);
    return bare && !bare.endsWith("\n") ? bare : printQuoted(text);
  }

  #newAttribute(
    key: string,
    value: unknown,
    last: Attribute | undefined,
    indent: string,
    isSpread: boolean,
  ): string {
    const printed = this.#print(value, indent, false);
    const isInColumn = isSpread && last && !this.#source(last).includes("\n") && !/^[^<].*\n/.test(printed);
    const models = last ? [{ keyStart: last.start, start: last.keyEnd, end: last.expression.start }] : [];
    const separator = separatorLike(this.#text, models, key, true);
    return key + (isInColumn ? separator : separator.replace(/^ +/, " ")) + printed;
  }

  #attribute(old: Attribute, key: string, value: unknown): string {
    const { start, keyEnd, expression } = old;
    const name = key === old.name ? this.#text.slice(start, keyEnd) : printKey(key, {});
    return name + this.#text.slice(keyEnd, expression.start) + this.#expression(expression, value, false);
  }

  #expression(node: Expression, after: unknown, isInList: boolean): string {
    const text = this.#text;
    const { start, end, value: before, items } = node;
    if (isSame(before, after)) return this.#source(node);
    if (typeof after === "string") return this.#string(this.#source(node), after, isInList);
    const outer = indentAt(text, start);
    if (!items || !isCollection(after) || Array.isArray(after) !== Array.isArray(before) || end - start === 2)
      return this.#print(after, outer, isInList);
    const isSpread = text.slice(start, items[0]?.start ?? end).includes("\n");
    const indent = !isSpread ? outer : items[0] ? indentAt(text, items[0].start) : outer + this.#step;
    const attributes = items as readonly Attribute[];
    const parts = Array.isArray(after)
      ? alignItems(before as unknown[], after).map((origin, index) => ({
          origin,
          text:
            origin === undefined
              ? this.#print(
                  this.#shapedLike(items.at(-1) as Expression | undefined, after[index]),
                  indent,
                  true,
                )
              : this.#expression(items[origin] as Expression, after[index], true),
        }))
      : alignEntries(
          attributes.map(({ name }) => name),
          before as Fields,
          after,
        ).map(({ key, origin }) => {
          if (origin !== undefined)
            return { origin, text: this.#attribute(attributes[origin]!, key, after[key]) };
          const isQuoted =
            attributes.length > 0 && attributes.slice(-9).every((item) => text[item.start] === '"');
          const name = printKey(key, isQuoted ? { keys: new Map([[key, false]]) } : {});
          return { text: this.#newAttribute(name, after[key], attributes.at(-1), indent, isSpread) };
        });
    const inside = arrange(text, { start: start + 1, end: end - 1, items }, parts, {
      comments: C_COMMENTS,
      commas: Array.isArray(after) ? "always" : "optional",
      lead: isSpread ? `\n${indent}` : " ",
      tail: isSpread ? `\n${outer}` : Array.isArray(after) ? "" : " ",
      endsLine: endsWithHeredoc,
    });
    return text[start] + inside + text[end - 1];
  }

  /** Puts a new item on one line if its neighbour is. */
  #shapedLike(neighbour: Expression | undefined, value: unknown): unknown {
    const isInline = layoutOf(Object(neighbour?.value))?.isInline;
    return isInline && isCollection(value) ? withLayout(value, { ...layoutOf(value), isInline }) : value;
  }

  #block(old: Block, item: unknown): string {
    const { labels, fields } = unnest(item);
    const text = this.#text;
    let [head, at] = ["", old.start];
    for (const [index, label] of old.labels.entries()) {
      const name = labels[index]!;
      const isBare = text[label.start] !== '"' && isIdentifier(name);
      head +=
        text.slice(at, label.start) +
        (name === label.name ? this.#source(label) : isBare ? name : printLabel(name));
      at = label.end;
    }
    return `${head}${text.slice(at, old.body.start)}${this.body(old.body, fields, indentAt(text, old.start))}}`;
  }

  /** The blocks of one type, in their new order. */
  #blocks(body: Body, name: string, after: readonly unknown[], indent: string): Named[] {
    const places = body.items.flatMap((item, index) => (item.name === name && "body" in item ? index : []));
    const traits = (item: unknown) => {
      const { labels, fields } = unnest(item);
      return { ...fields, "\0labels": labels };
    };
    const before = places.length > 0 ? (body.fields[name] as unknown[]) : [];
    return alignItems(before.map(traits), after.map(traits)).map((found, index) => {
      const origin = found === undefined ? undefined : places[found]!;
      const old = body.items[origin ?? -1] as Block | undefined;
      const { labels, fields } = unnest(after[index]);
      const part = { name, isBlock: true, standsApart: true };
      if (old?.labels.length === labels.length)
        return { ...part, origin, text: this.#block(old, after[index]) };
      const printed = printBlock(name, { labels, body: treeOf(fields) as MapNode }, indent, []);
      return { ...part, origin, text: this.#inSteps(printed, indent).slice(indent.length, -1) };
    });
  }

  /** The parts that take the places of the old ones. Blocks of one type fill that type's places, in their new order. */
  #keptParts(body: Body, after: Fields, blocks: ReadonlyMap<string, Named[]>): Named[] {
    const queues = new Map([...blocks].map(([name, parts]) => [name, [...parts].reverse()]));
    const staying = new Set([...blocks.values()].flat().map(({ origin }) => origin));
    const lastPlaces = new Map(body.items.map(({ name }, index) => [name, index]));
    return body.items.flatMap((item, origin): Named[] => {
      const { name } = item;
      if (!("body" in item)) {
        const stays = Object.hasOwn(after, name) && !blocks.has(name);
        return stays
          ? [{ name, isBlock: false, origin, text: this.#attribute(item, name, after[name]) }]
          : [];
      }
      const queue = queues.get(name) ?? [];
      if (lastPlaces.get(name) === origin) return queue.splice(0).reverse();
      if (!staying.has(origin)) return [];
      // A new block goes with the one before it.
      const first = queue.findLastIndex((part) => part.origin !== undefined);
      const next = queue.findLastIndex((part, index) => index < first && part.origin !== undefined);
      return queue.splice(next + 1).reverse();
    });
  }

  /** The inside of a block whose line has the indentation `outer`, or without that the whole file. */
  body(body: Body, after: Fields, outer?: string): string {
    const text = this.#text;
    const { items } = body;
    if (isSame(body.fields, after)) return this.#source(body);
    const isSpread =
      outer === undefined || text.slice(body.start, items[0]?.start ?? body.end).includes("\n");
    const indent =
      isSpread && items[0] ? indentAt(text, items[0].start) : outer === undefined ? "" : outer + this.#step;
    const names = Object.keys(after);
    const isBlocks = (name: string) =>
      Array.isArray(after[name]) && layoutOf(after[name])?.isInline === undefined;
    const blocks = new Map(
      names
        .filter(isBlocks)
        .map((name) => [name, this.#blocks(body, name, after[name] as unknown[], indent)]),
    );
    const parts = this.#keptParts(body, after, blocks);
    const written = new Set(parts.map(({ name }) => name));
    const attributes = names.filter((name) => !blocks.has(name));
    const lastKept = attributes.findLastIndex((name) => written.has(name));
    let place: number | undefined;
    let neighbour: Named | undefined;
    // A new attribute follows the one before it, and the last if none that was there comes after.
    for (const [index, name] of attributes.entries()) {
      if (written.has(name)) {
        place = undefined;
        continue;
      }
      if (place === undefined) {
        place =
          parts.findLastIndex(
            (part) => !part.isBlock && (index > lastKept || part.name === attributes[index - 1]),
          ) + 1;
        neighbour = parts[Math.max(0, place - 1)];
      }
      const model =
        neighbour?.isBlock === false ? (items[neighbour.origin!] as Attribute | undefined) : undefined;
      const printed = this.#newAttribute(name, after[name], model, indent, isSpread);
      parts.splice(place++, 0, { name, isBlock: false, standsApart: false, text: printed });
    }
    for (const [name, added] of blocks) if (!written.has(name)) for (const part of added) parts.push(part);
    const staysOnLine =
      parts.length === 0 ||
      (parts.length === 1 &&
        parts[0]!.origin === 0 &&
        !endsWithHeredoc(parts[0]!.text) &&
        !parts[0]!.isBlock);
    if (!isSpread && !staysOnLine) {
      const comments = items[0]
        ? text.slice(body.start, items[0].start) + text.slice(items[0].end, body.end)
        : this.#source(body);
      const lines = parts.map(
        (part, index) => `${part.isBlock && index > 0 ? "\n" : ""}\n${indent}${part.text}`,
      );
      return `${comments.trim() && ` ${comments.trim()}`}${lines.join("")}\n${outer}`;
    }
    const inside = arrange(text, body, parts, {
      comments: C_COMMENTS,
      commas: "never",
      lead: `\n${indent}`,
      tail: `\n${outer ?? ""}`,
    });
    return !isSpread && inside.trim() === "" ? "" : inside;
  }
}
