import { isPlainObject } from "../../value/is-plain-object.js";
import { numeralsIn } from "../../value/numerals.js";
import type { Fields } from "../match/compare.js";
import type { EditPlan } from "../match/edit-plan.js";
import { arrange, type Part } from "../text/arrange.js";
import { MovedValues, type Relocate } from "../text/moved-values.js";
import { HASH_COMMENTS, indentAt, type Span } from "../text/positions.js";
import { insideOf, partsOf, TomlLayout } from "./toml-layout.js";
import { isTableList, TomlStyle } from "./toml-style.js";
import {
  type Child,
  isPair,
  oldPairs,
  type Pair,
  renameChild,
  type Section,
  type Table,
  tomlTree,
  type ValueNode,
} from "./toml-tree.js";
import { printKey, printValue } from "./toml-values.js";

/** The place after the last of `anchors` in `list`, or 0. */
function placeAfter<Item>(list: readonly Item[], anchors: readonly Item[]): number {
  const set = new Set(anchors);
  return list.findLastIndex((item) => set.has(item)) + 1;
}

/** Puts sections after the last of `anchors`, or at the end. Those that are in the list already are moved. */
function putAfter(list: Section[], anchors: readonly Section[], sections: readonly Section[]): void {
  for (const section of sections) if (list.includes(section)) list.splice(list.indexOf(section), 1);
  list.splice(placeAfter(list, anchors) || list.length, 0, ...sections);
}

const pairsOf = (child: Child) =>
  isPair(child) ? [child] : "prefix" in child && child.prefix ? child.pairs : [];

const sectionsOf = (child: Child) =>
  isPair(child) ? [] : [child].flat().flatMap(({ sections }) => sections);

/** A table's text is spread over sections, so an edit first marks those and their pairs, and then all are written. */
export class TomlSplicer {
  readonly #text: string;
  readonly #plan: EditPlan;
  readonly #tree: ReturnType<typeof tomlTree>;
  readonly #layout: TomlLayout;
  readonly #style: TomlStyle;
  readonly #moved: MovedValues;
  readonly #movedTables = new Map<unknown, (path: string, isItem: boolean) => Section[]>();
  /** The tables that have left their place, and those of them that have got a new one. */
  readonly #removed: Child[] = [];
  readonly #placedAnew = new Set<Child>();

  constructor(text: string, plan: EditPlan) {
    this.#text = text;
    this.#plan = plan;
    this.#tree = tomlTree(text);
    this.#layout = new TomlLayout(text, this.#tree, plan.hasMoves ? plan.before : undefined);
    this.#style = new TomlStyle(text, this.#tree.root, this.#movedTables);
    this.#moved = new MovedValues(text, plan, HASH_COMMENTS);
  }

  #source(span: Span | undefined): string {
    return span ? this.#text.slice(span.start, span.end) : "";
  }

  /** The sections of a table, or of an array of tables, under its new path. */
  #moveTable(
    child: Table | Table[],
    before: unknown,
    after: unknown,
    path: string,
    isItem: boolean,
  ): Section[] {
    const { sections } = this.#tree;
    this.#placedAnew.add(child);
    renameChild(isItem ? [child as Table] : child, path, "");
    const added = Array.isArray(child)
      ? this.#tableList(child, before as Fields[], after as Fields[], path)
      : this.#table(child, before as Fields, after as Fields, path);
    const own = new Set([...sectionsOf(child), ...added]);
    return sections.filter((section) => own.has(section));
  }

  readonly #relocate: Relocate = (source, { value }) => {
    const found = this.#layout.find(source);
    if ("node" in found) {
      const text = this.#value(found.node, source.value, value);
      return this.#moved.placeholder(found.region, found.index, () => text);
    }
    const { child } = found;
    // The pairs of a table that dotted keys make move one by one.
    const hasHeaders = Array.isArray(child) ? isTableList(value) : !child.prefix && isPlainObject(value);
    if (!hasHeaders) return undefined;
    this.#movedTables.set(value, (path, isItem) => this.#moveTable(child, source.value, value, path, isItem));
    return value;
  };

  #inBrackets(node: ValueNode, items: readonly Span[], parts: readonly Part[]): string {
    const text = this.#text;
    const indent = indentAt(text, node.start);
    const isMultiline = items.length === 0 && this.#source(node).includes("\n");
    const inside = arrange(text, insideOf(node, items), parts, {
      comments: HASH_COMMENTS,
      commas: "always",
      leading: isMultiline ? `\n${indent}${/\n([ \t]+)\S/.exec(text)?.[1] ?? "  "}` : " ",
      tail: isMultiline ? `\n${indent}` : node.table ? this.#style.padding : "",
    });
    return text[node.start] + inside + text[node.end - 1];
  }

  #value(node: ValueNode, before: unknown, after: unknown): string {
    const { items, table } = node;
    if (this.#plan.isUnchanged(before, after)) return this.#source(node);
    if (table && isPlainObject(after)) {
      const olds = oldPairs(table.section!);
      this.#table(table, before as Fields, after, undefined);
      return this.#inBrackets(node, olds, partsOf(table.section!));
    }
    if (!items || !Array.isArray(after))
      return printValue(
        this.#moved.within(after, this.#relocate),
        items || table ? "" : this.#source(node),
        this.#style.padding,
      );
    const spellings = numeralsIn(after);
    const isFloats = items.length > 0 && items.every((item) => /^[-+]?[\d_]+\./.test(this.#source(item)));
    const parts = this.#plan.items(before as unknown[], after).map((origin, index) => ({
      origin,
      text:
        origin === undefined
          ? this.#style.value(
              this.#moved.entry(after, String(index), this.#relocate),
              isFloats ? "1.0" : spellings[index],
              items.at(-1),
            )
          : this.#value(items[origin]!, (before as unknown[])[origin], after[index]),
    }));
    return this.#inBrackets(node, items, parts);
  }

  /** Its sections go at the end, once it is known which tables within it have moved out. */
  #remove(child: Child): void {
    for (const pair of pairsOf(child)) pair.text = undefined;
    this.#removed.push(child);
  }

  #removeSections(child: Child): void {
    if (isPair(child) || this.#placedAnew.has(child)) return;
    if (Array.isArray(child)) for (const table of child) this.#removeSections(table);
    else {
      if (child.section && !child.prefix) child.section.isRemoved = true;
      for (const inner of child.children.values()) this.#removeSections(inner);
    }
  }

  /** What to print for a new item in an array of tables. An inline table cannot keep its braces there, but its pairs can move. */
  #newTableItem(after: Fields[], index: number): Fields {
    const source = this.#plan.sourceOf(after, String(index));
    const isInline = source && "node" in this.#layout.find(source);
    return (
      isInline
        ? this.#moved.within(after[index], this.#relocate, source.value)
        : this.#moved.entry(after, String(index), this.#relocate)
    ) as Fields;
  }

  /** Edits an array of tables, and gives the sections that it adds. */
  #tableList(tables: Table[], before: Fields[], after: Fields[], path: string): Section[] {
    if (this.#plan.isUnchanged(before, after)) return [];
    const { sections } = this.#tree;
    const origins = this.#plan.items(before, after);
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
        : this.#style.sections(this.#newTableItem(after, index), path, true, tables.at(-1));
      const own = table?.sections ?? added;
      if (!table) putAfter(sections, previous, added);
      else if (isReordered)
        putAfter(
          sections,
          previous,
          own.toSorted((a, b) => sections.indexOf(a) - sections.indexOf(b)),
        );
      previous = own;
      return added;
    });
  }

  /** Edits a child that stays, and gives the sections that it adds. It gives `undefined` if its form cannot hold `after`. */
  #keptChild(child: Child, before: unknown, after: unknown, path: string | undefined): Section[] | undefined {
    if (isPair(child)) {
      const { start, value: node } = child.old!;
      child.text = this.#text.slice(start, node.start) + this.#value(node, before, after);
      return [];
    }
    if (Array.isArray(child))
      return isTableList(after) ? this.#tableList(child, before as Fields[], after, path!) : undefined;
    // A table that only its keys make is gone with the last of them.
    const stays = isPlainObject(after) && (Object.keys(after).length > 0 || (child.section && !child.prefix));
    return stays ? this.#table(child, before as Fields, after, path) : undefined;
  }

  /** The section for a table's pairs. A table that only longer headers name gets a header of its own. */
  #ownSection(table: Table, path: string | undefined, added: Section[]): Section {
    if (!table.section) {
      const { sections } = this.#tree;
      table.section = { title: `[${path}]`, pairs: [] };
      sections.splice(
        sections.findIndex((section) => table.sections.includes(section)),
        0,
        table.section,
      );
      added.push(table.section);
    }
    return table.section;
  }

  /** Edits a table, and gives the sections that it adds. `path` is its key in a header, and `undefined` within braces. */
  #table(table: Table, before: Fields, after: Fields, path: string | undefined): Section[] {
    if (this.#plan.isUnchanged(before, after)) return [];
    const { sections } = this.#tree;
    const pathTo = (key: string) =>
      path === undefined ? undefined : (path && `${path}.`) + (table.writtenKeys.get(key) ?? printKey(key));
    const renames = this.#plan.renames(before, after);
    const added: Section[] = [];
    /** The key that each pair and section is written for. */
    const owners = new Map<Pair | Section, string>();
    const kept: [oldKey: string, child: Child][] = [];
    for (const [oldKey, child] of table.children) {
      const key = renames.get(oldKey) ?? oldKey;
      if (key !== oldKey) renameChild(child, pathTo(key) ?? "", table.prefix + printKey(key));
      const fresh =
        Object.hasOwn(after, key) && this.#keptChild(child, before[oldKey], after[key], pathTo(key));
      if (!fresh) {
        this.#remove(child);
        continue;
      }
      kept.push([oldKey, child]);
      added.push(...fresh);
      for (const owned of [...pairsOf(child), ...sectionsOf(child), ...fresh]) owners.set(owned, key);
    }

    const entries = this.#plan.entries(
      kept.map(([key]) => key),
      before,
      after,
    );
    const lastKept = entries.findLastIndex(({ origin }) => origin !== undefined);
    let previous: Pair[] = [];
    let place: number | undefined;
    for (const [index, { key, origin }] of entries.entries()) {
      if (origin !== undefined) {
        const pairs = pairsOf(kept[origin]![1]);
        if (pairs.length > 0) [previous, place] = [pairs, undefined];
        continue;
      }
      const value = this.#moved.entry(after, key, this.#relocate);
      if (path !== undefined && this.#style.wantsHeader(table, value)) {
        const fresh = this.#style.sectionsOf(value, pathTo(key)!);
        putAfter(sections, [...table.sections, ...added], fresh);
        added.push(...fresh);
        for (const section of fresh) owners.set(section, key);
        continue;
      }
      const section = this.#ownSection(table, path, added);
      const pair = this.#style.pair(section, table.prefix, after, key, value);
      place ??=
        placeAfter(section.pairs, index > lastKept ? [...table.pairs, ...previous] : previous) ||
        Math.max(0, section.pairs.indexOf(table.pairs[0]!));
      section.pairs.splice(place++, 0, pair);
      table.pairs.push(pair);
      owners.set(pair, key);
    }
    table.sections.push(...added);

    // TOML has a table's pairs before its sections, so each kind is put in order by itself.
    const ownerOf = (item: Pair | Section) => owners.get(item);
    if (table.section) table.section.pairs = this.#plan.ordered(before, after, table.section.pairs, ownerOf);
    for (const [index, section] of this.#plan.ordered(before, after, sections, ownerOf).entries())
      sections[index] = section;
    return added;
  }

  rewrite(): string {
    this.#table(this.#tree.root, this.#plan.before as Fields, this.#plan.after as Fields, "");
    for (const child of this.#removed) this.#removeSections(child);
    return this.#moved.fill(this.#layout.print());
  }
}
