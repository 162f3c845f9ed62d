import { decodeHcl2 } from "../../format/hcl/decode-hcl2.js";
import { attempt } from "../../format/hcl/parse-template.js";
import { printBlock, printKey, printValue } from "../../format/hcl/print.js";
import { printBare, printLabel, printQuoted } from "../../format/hcl/print-string.js";
import { isIdentifier } from "../../format/hcl/scanner.js";
import { type MapNode, treeBuilder } from "../../format/hcl/tree.js";
import { foldValue } from "../../value/fold-value.js";
import { layoutOf, withLayout } from "../../value/layout.js";
import { type Fields, isCollection } from "../match/compare.js";
import type { EditPlan } from "../match/edit-plan.js";
import { arrange, type Part } from "../text/arrange.js";
import { indentOf, MovedValues, type Relocate, type WriteValue } from "../text/moved-values.js";
import { C_COMMENTS, indentAt, reindent, type Span } from "../text/positions.js";
import { separatorLike } from "../text/separator.js";
import type { Region } from "../text/surroundings.js";
import { type Attribute, type Block, type Body, type Expression, hclTree } from "./hcl-tree.js";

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

const isBlocks = (value: unknown) =>
  Array.isArray(value) && layoutOf(value)?.labels !== undefined && layoutOf(value)?.isInline === undefined;

interface HclRegion extends Region {
  readonly items: readonly (Attribute | Block | Expression)[];
}

const insideOf = ({ start, end, items = [] }: Expression): HclRegion => ({
  start: start + 1,
  end: end - 1,
  items,
});

/** A heredoc with no `-` keeps the indentation of its lines as text. */
const PLAIN_HEREDOC = /(<<(?!-)([\p{IDC}-]+)\n(?:[^\n]*\n)*?[ \t]*\2(?![^\n]))/u;

function reindentHcl(text: string, from: string, to: string): string {
  const heredoc = PLAIN_HEREDOC.exec(text);
  if (!heredoc) return reindent(text, from, to);
  const rest = text.slice(heredoc.index + heredoc[0].length);
  return reindent(text.slice(0, heredoc.index), from, to) + heredoc[0] + reindentHcl(rest, from, to);
}

/** A part of a body, with the name that it has. */
type Named = Part & { readonly name: string; readonly isBlock: boolean };

export class HclSplicer {
  readonly #text: string;
  readonly #step: string;

  readonly #plan: EditPlan;
  readonly #file: Body;
  readonly #moved: MovedValues;
  /** The inside of each old body, tuple and object by its value, and each old block by the value of its body. */
  readonly #regions = new Map<unknown, HclRegion>();
  readonly #oldBlocks = new Map<unknown, readonly [Body, index: number]>();

  constructor(text: string, plan: EditPlan) {
    this.#text = text;
    this.#plan = plan;
    this.#file = hclTree(text, plan.before as Fields);
    this.#moved = new MovedValues(text, plan, C_COMMENTS);
    if (plan.hasMoves) this.#noteBody(this.#file);
    this.#step = /\n\w[^\n]*\{\n+([ \t]+)\w/.exec(text)?.[1] ?? "  ";
  }

  #noteExpression(node: Expression): void {
    if (node.items) this.#regions.set(node.value, insideOf(node));
    for (const item of node.items ?? []) this.#noteExpression("expression" in item ? item.expression : item);
  }

  #noteBody(body: Body): void {
    this.#regions.set(body.fields, body);
    for (const [index, item] of body.items.entries()) {
      if ("body" in item) {
        this.#oldBlocks.set(item.body.fields, [body, index]);
        this.#noteBody(item.body);
      } else this.#noteExpression(item.expression);
    }
  }

  /** Moves the value of an attribute, or an item of a tuple. */
  readonly #relocate: Relocate = (source, target) => {
    const region = this.#regions.get(source.holder);
    const index = Array.isArray(source.holder)
      ? Number(source.key)
      : (region?.items.findIndex((item) => "expression" in item && item.name === source.key) ?? -1);
    const item = region?.items[index] as Attribute | Expression | undefined;
    // The body of a block has to be printed as one.
    if (!item || isBlocks(target.value) || isBlocks(target.holder) || layoutOf(target.holder)?.labels)
      return undefined;
    const text = this.#expression(
      "expression" in item ? item.expression : item,
      target.value,
      Array.isArray(target.holder),
    );
    const write = this.#writerOf(text, item);
    return this.#moved.placeholder(region!, index, write);
  };

  #writerOf(text: string, { start }: Span): WriteValue {
    return (lineStart) => reindentHcl(text, indentAt(this.#text, start), indentOf(lineStart));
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
    isMultiline: boolean,
  ): string {
    const printed = this.#print(value, indent, false);
    const isInColumn =
      isMultiline && last && !this.#source(last).includes("\n") && !/^[^<].*\n/.test(printed);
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
    if (this.#plan.isUnchanged(before, after)) return this.#source(node);
    if (typeof after === "string") return this.#string(this.#source(node), after, isInList);
    const outer = indentAt(text, start);
    if (!items || !isCollection(after) || Array.isArray(after) !== Array.isArray(before) || end - start === 2)
      return this.#print(this.#moved.within(after, this.#relocate), outer, isInList);
    const isMultiline = text.slice(start, items[0]?.start ?? end).includes("\n");
    const indent = !isMultiline ? outer : items[0] ? indentAt(text, items[0].start) : outer + this.#step;
    const attributes = items as readonly Attribute[];
    const parts = Array.isArray(after)
      ? this.#plan.items(before as unknown[], after).map((origin, index) => ({
          origin,
          text:
            origin === undefined
              ? this.#print(
                  this.#shapedLike(
                    items.at(-1) as Expression | undefined,
                    this.#moved.entry(after, String(index), this.#relocate),
                  ),
                  indent,
                  true,
                )
              : this.#expression(items[origin] as Expression, after[index], true),
        }))
      : this.#plan
          .entries(
            attributes.map(({ name }) => name),
            before as Fields,
            after,
          )
          .map(({ key, origin }) => {
            if (origin !== undefined)
              return { origin, text: this.#attribute(attributes[origin]!, key, after[key]) };
            const isQuoted =
              attributes.length > 0 && attributes.slice(-9).every((item) => text[item.start] === '"');
            const name = printKey(key, isQuoted ? { keys: new Map([[key, false]]) } : {});
            return {
              text: this.#newAttribute(
                name,
                this.#moved.entry(after, key, this.#relocate),
                attributes.at(-1),
                indent,
                isMultiline,
              ),
            };
          });
    const inside = arrange(text, insideOf(node), parts, {
      comments: C_COMMENTS,
      commas: Array.isArray(after) ? "always" : "optional",
      leading: isMultiline ? `\n${indent}` : " ",
      tail: isMultiline ? `\n${outer}` : Array.isArray(after) ? "" : " ",
      endsLine: endsWithHeredoc,
    });
    return text[start] + inside + text[end - 1];
  }

  /** Puts a new item on one line if its neighbour is. */
  #shapedLike(neighbour: Expression | undefined, value: unknown): unknown {
    const isInline = layoutOf(Object(neighbour?.value))?.isInline;
    return isInline && isCollection(value) ? withLayout(value, { ...layoutOf(value), isInline }) : value;
  }

  #block(old: Block, type: string, item: unknown): string {
    const { labels, fields } = unnest(item);
    const text = this.#text;
    let [head, at] = [type, old.start + old.name.length];
    for (const [index, label] of old.labels.entries()) {
      const name = labels[index]!;
      const isBare = text[label.start] !== '"' && isIdentifier(name);
      head +=
        text.slice(at, label.start) +
        (name === label.name ? this.#source(label) : isBare ? name : printLabel(name));
      at = label.end;
    }
    return `${head}${text.slice(at, old.body.start)}${this.#body(old.body, fields, indentAt(text, old.start))}}`;
  }

  /** A block that has no old one in this body. It keeps its text if it has moved here. */
  #newBlock(type: string, item: unknown, indent: string): string {
    const { labels, fields } = unnest(item);
    const [home, index] = (this.#plan.hasMoves && this.#oldBlocks.get(this.#plan.originOf(fields))) || [];
    const old = home?.items[index!] as Block | undefined;
    if (old?.labels.length === labels.length)
      return this.#moved.placeholder(home!, index!, this.#writerOf(this.#block(old, type, item), old));
    const body = treeOf(this.#moved.within(fields, this.#relocate, old?.body.fields)) as MapNode;
    return this.#inSteps(printBlock(type, { labels, body }, indent, []), indent).slice(indent.length, -1);
  }

  /** The blocks of one type, in their new order. `oldName` is the type that they had. */
  #blocks(body: Body, oldName: string, name: string, after: readonly unknown[], indent: string): Named[] {
    const places = body.items.flatMap((item, index) =>
      item.name === oldName && "body" in item ? index : [],
    );
    const before = places.length > 0 ? (body.fields[oldName] as unknown[]) : [];
    return this.#plan.items(before, after).map((found, index) => {
      const origin = found === undefined ? undefined : places[found]!;
      const old = body.items[origin ?? -1] as Block | undefined;
      const keepsText = old?.labels.length === unnest(after[index]).labels.length;
      const text = keepsText
        ? this.#block(old, name, after[index])
        : this.#newBlock(name, after[index], indent);
      return { name, isBlock: true, wantsBlankLine: true, origin, text };
    });
  }

  /** The parts that take the places of the old ones. Blocks of one type fill that type's places, in their new order. */
  #keptParts(
    body: Body,
    after: Fields,
    blocks: ReadonlyMap<string, Named[]>,
    renames: ReadonlyMap<string, string>,
  ): Named[] {
    const queues = new Map([...blocks].map(([name, parts]) => [name, [...parts].reverse()]));
    const staying = new Set([...blocks.values()].flat().map(({ origin }) => origin));
    const lastPlaces = new Map(body.items.map(({ name }, index) => [renames.get(name) ?? name, index]));
    return body.items.flatMap((item, origin): Named[] => {
      const name = renames.get(item.name) ?? item.name;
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
  #body(body: Body, after: Fields, outer?: string): string {
    const text = this.#text;
    const { items } = body;
    if (this.#plan.isUnchanged(body.fields, after)) return this.#source(body);
    const isMultiline =
      outer === undefined || text.slice(body.start, items[0]?.start ?? body.end).includes("\n");
    const indent =
      isMultiline && items[0]
        ? indentAt(text, items[0].start)
        : outer === undefined
          ? ""
          : outer + this.#step;
    const names = Object.keys(after);
    const renames = this.#plan.renames(body.fields, after);
    const oldNames = new Map(Array.from(renames, ([from, to]) => [to, from]));
    const blocks = new Map(
      names
        .filter((name) => isBlocks(after[name]))
        .map((name) => [
          name,
          this.#blocks(body, oldNames.get(name) ?? name, name, after[name] as unknown[], indent),
        ]),
    );
    let parts = this.#keptParts(body, after, blocks, renames);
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
      const printed = this.#newAttribute(
        name,
        this.#moved.entry(after, name, this.#relocate),
        model,
        indent,
        isMultiline,
      );
      parts.splice(place++, 0, { name, isBlock: false, wantsBlankLine: false, text: printed });
    }
    for (const [name, added] of blocks) if (!written.has(name)) for (const part of added) parts.push(part);
    parts = this.#plan.ordered(body.fields, after, parts, ({ name }) => name);
    const staysOnLine =
      parts.length === 0 ||
      (parts.length === 1 &&
        parts[0]!.origin === 0 &&
        !endsWithHeredoc(parts[0]!.text) &&
        !parts[0]!.isBlock);
    if (!isMultiline && !staysOnLine) {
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
      leading: `\n${indent}`,
      tail: `\n${outer ?? ""}`,
    });
    return !isMultiline && inside.trim() === "" ? "" : inside;
  }

  rewrite(): string {
    return this.#moved.fill(this.#body(this.#file, this.#plan.after as Fields));
  }
}
