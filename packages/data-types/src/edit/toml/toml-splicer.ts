import { isPlainObject } from "../../value/is-plain-object.js";
import { numeralsIn } from "../../value/numerals.js";
import { alignEntries, alignItems } from "../contract/align.js";
import { arrange, type Part } from "../contract/arrange.js";
import { type Fields, isSame } from "../contract/compare.js";
import { HASH_COMMENTS, indentAt, type Span, skip } from "../contract/slots.js";
import { isTableList, TomlStyle } from "./toml-style.js";
import { oldPairs, type Pair, type Section, type Table, tomlTree, type ValueNode } from "./toml-tree.js";
import { printKey, printValue } from "./toml-values.js";

/** The place after the last of `anchors` in `list`, or 0. */
function placeAfter<Item>(list: readonly Item[], anchors: readonly Item[]): number {
  const set = new Set(anchors);
  return list.findLastIndex((item) => set.has(item)) + 1;
}

function insertAfter(list: Section[], anchors: readonly Section[], added: readonly Section[]): void {
  list.splice(placeAfter(list, anchors) || list.length, 0, ...added);
}

/** A table's text is spread over sections, so an edit first marks those and their pairs, and then all are written. */
export class TomlSplicer {
  readonly #text: string;
  readonly #tree: ReturnType<typeof tomlTree>;
  readonly #style: TomlStyle;

  constructor(text: string) {
    this.#text = text;
    this.#tree = tomlTree(text);
    this.#style = new TomlStyle(text, this.#tree.root);
  }

  #source(span: Span | undefined): string {
    return span ? this.#text.slice(span.start, span.end) : "";
  }

  #inBrackets(node: ValueNode, items: readonly Span[], parts: readonly Part[]): string {
    const text = this.#text;
    const indent = indentAt(text, node.start);
    const isSpread = items.length === 0 && this.#source(node).includes("\n");
    const inside = arrange(text, { start: node.start + 1, end: node.end - 1, items }, parts, {
      comments: HASH_COMMENTS,
      commas: "always",
      lead: isSpread ? `\n${indent}${/\n([ \t]+)\S/.exec(text)?.[1] ?? "  "}` : " ",
      tail: isSpread ? `\n${indent}` : node.table ? this.#style.padding : "",
    });
    return text[node.start] + inside + text[node.end - 1];
  }

  #value(node: ValueNode, before: unknown, after: unknown): string {
    const { items, table } = node;
    if (isSame(before, after)) return this.#source(node);
    if (table && isPlainObject(after)) {
      const olds = oldPairs(table.section!);
      this.#table(table, before as Fields, after, undefined);
      return this.#inBrackets(node, olds, this.#parts(table.section!));
    }
    if (!items || !Array.isArray(after))
      return printValue(after, items || table ? "" : this.#source(node), this.#style.padding);
    const spellings = numeralsIn(after);
    const isFloats = items.length > 0 && items.every((item) => /^[-+]?[\d_]+\./.test(this.#source(item)));
    const parts = alignItems(before as unknown[], after).map((origin, index) => ({
      origin,
      text:
        origin === undefined
          ? this.#style.value(after[index], isFloats ? "1.0" : spellings[index], items.at(-1))
          : this.#value(items[origin]!, (before as unknown[])[origin], after[index]),
    }));
    return this.#inBrackets(node, items, parts);
  }

  #remove(child: Table | Table[] | Pair): void {
    if ("text" in child) child.text = undefined;
    else
      for (const table of [child].flat()) {
        for (const pair of table.pairs) pair.text = undefined;
        for (const section of table.sections) section.isRemoved = true;
      }
  }

  /** Edits an array of tables, and gives the sections that it adds. */
  #tableList(tables: Table[], before: Fields[], after: Fields[], path: string): Section[] {
    const { sections } = this.#tree;
    const origins = alignItems(before, after);
    const kept = origins.filter((origin) => origin !== undefined);
    const isReordered = kept.some((origin, index) => origin < kept[index - 1]!);
    const staying = new Set(kept);
    for (const [index, table] of tables.entries()) if (!staying.has(index)) this.#remove(table);
    // It holds the place of the first item, which may move.
    const marker: Section = { pairs: [], isRemoved: true };
    sections.splice(sections.indexOf(tables[0]!.section!), 0, marker);
    let previous = [marker];
    return origins.flatMap((origin, index) => {
      const table = origin === undefined ? undefined : tables[origin]!;
      const added = table
        ? this.#table(table, before[origin!]!, after[index]!, path)
        : this.#style.sections(after[index]!, path, true, tables.at(-1));
      const own = table?.sections ?? added;
      if (!table) insertAfter(sections, previous, added);
      else if (isReordered) {
        const inOrder = own.map((section) => sections.indexOf(section)).sort((a, b) => b - a);
        insertAfter(sections, previous, inOrder.flatMap((place) => sections.splice(place, 1)).reverse());
      }
      previous = own;
      return added;
    });
  }

  /** Edits a table, and gives the sections that it adds. `path` is its key in a header, and `undefined` within braces. */
  #table(table: Table, before: Fields, after: Fields, path: string | undefined): Section[] {
    if (isSame(before, after)) return [];
    const { sections } = this.#tree;
    const pathTo = (key: string) => (path === undefined ? undefined : (path && `${path}.`) + printKey(key));
    const added: Section[] = [];
    const note = (fresh: Section[]) => {
      added.push(...fresh);
      table.sections.push(...fresh);
    };
    const kept = new Set<string>();
    for (const [key, child] of table.children) {
      const [old, value] = [before[key], Object.hasOwn(after, key) ? after[key] : undefined];
      kept.add(key);
      if ("text" in child && value !== undefined) {
        const { start, value: node } = child.old!;
        child.text = this.#text.slice(start, node.start) + this.#value(node, old, value);
      } else if (Array.isArray(child) && isTableList(value))
        note(isSame(old, value) ? [] : this.#tableList(child, old as Fields[], value, pathTo(key)!));
      // A table that only its keys make is gone with the last of them.
      else if (
        "prefix" in child &&
        isPlainObject(value) &&
        (Object.keys(value).length > 0 || (child.section && !child.prefix))
      )
        note(this.#table(child, old as Fields, value, pathTo(key)));
      else {
        this.#remove(child);
        kept.delete(key);
      }
    }

    const keys = [...kept];
    const plan = alignEntries(keys, before, after);
    const lastKept = plan.findLastIndex(({ origin }) => origin !== undefined);
    let previous: Pair[] = [];
    let place: number | undefined;
    for (const [index, { key, origin }] of plan.entries()) {
      const child = origin === undefined ? undefined : table.children.get(key)!;
      if (child) {
        const pairs = "text" in child ? [child] : "prefix" in child && child.prefix ? child.pairs : [];
        if (pairs.length > 0) [previous, place] = [pairs, undefined];
      } else if (path !== undefined && this.#style.wantsHeader(table, after[key])) {
        const fresh = this.#style.sectionsOf(after[key], pathTo(key)!);
        insertAfter(sections, table.sections, fresh);
        note(fresh);
      } else {
        if (!table.section) {
          table.section = { title: `[${path}]`, pairs: [] };
          sections.splice(
            sections.findIndex((section) => table.sections.includes(section)),
            0,
            table.section,
          );
          note([table.section]);
        }
        const { pairs } = table.section;
        const pair = this.#style.pair(table.section, table.prefix, after, key);
        place ??=
          placeAfter(pairs, index > lastKept ? [...table.pairs, ...previous] : previous) ||
          Math.max(0, pairs.indexOf(table.pairs[0]!));
        pairs.splice(place++, 0, pair);
      }
    }
    return added;
  }

  #parts({ pairs }: Section): Part[] {
    return pairs.flatMap(({ old, text }) => (text === undefined ? [] : { origin: old?.index, text }));
  }

  #sectionEnd(section: Section): number {
    const last = oldPairs(section).at(-1) ?? section.header!;
    return skip(HASH_COMMENTS.inLine, this.#text, last.end);
  }

  #printSection(section: Section, lead: string): string {
    const { header, title } = section;
    const parts = this.#parts(section);
    if (!header) return [title, ...parts.map(({ text }) => text)].join(lead);
    const start = skip(HASH_COMMENTS.inLine, this.#text, header.end);
    const region = { start, end: this.#sectionEnd(section), items: oldPairs(section) };
    return (
      this.#text.slice(header.start, start) +
      arrange(this.#text, region, parts, { comments: HASH_COMMENTS, commas: "never", lead })
    );
  }

  rewrite(before: Fields, after: Fields): string {
    const text = this.#text;
    const { root, top, sections } = this.#tree;
    const topPairs = oldPairs(top);
    const origins = new Map(sections.map((section, index) => [section, topPairs.length + index]));
    const items = [
      ...topPairs,
      ...sections.map((section) => ({ start: section.header!.start, end: this.#sectionEnd(section) })),
    ];
    const model = sections.findLast(({ pairs }) => pairs.length > 0)?.pairs[0]?.old;
    const lead = `\n${model ? indentAt(text, model.start) : ""}`;
    const isTight = sections.length > 1 && !/\n[ \t]*\n/.test(text);
    this.#table(root, before, after, "");
    const parts = [
      ...this.#parts(top).map((part) => ({ ...part, standsApart: false })),
      ...sections
        .filter(({ isRemoved }) => !isRemoved)
        .map((section) => ({
          origin: origins.get(section),
          text: this.#printSection(section, lead),
          standsApart: !isTight,
        })),
    ];
    return arrange(text, { start: 0, end: text.length, items }, parts, {
      comments: HASH_COMMENTS,
      commas: "never",
      lead: "\n",
      tail: "\n",
    });
  }
}
