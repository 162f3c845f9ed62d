import { isPlainObject } from "../../value/is-plain-object.js";
import { numeralAt } from "../../value/numerals.js";
import { type Fields, valuesIn } from "../match/compare.js";
import type { Span } from "../text/positions.js";
import { separatorLike } from "../text/separator.js";
import { oldPairs, type Pair, type Section, type Table } from "./toml-tree.js";
import { printKey, printValue } from "./toml-values.js";

export const isTableList = (value: unknown): value is Fields[] =>
  Array.isArray(value) && value.length > 0 && value.every(isPlainObject);

const holdsTables = (value: unknown) => isPlainObject(value) || isTableList(value);

/** How many pairs a new one takes its style from. */
const NEIGHBOURS = 9;

/** The tables that have moved with their headers, by their new value. Each gives its sections for a new path. */
export type MovedTables = ReadonlyMap<unknown, (path: string, isItem: boolean) => Section[]>;

/** Writes new pairs and sections as their neighbours are written. */
export class TomlStyle {
  /** Within the braces of an inline table. */
  readonly padding: string;
  readonly #text: string;
  readonly #root: Table;
  readonly #neighbours = new Map<Section, ReturnType<typeof oldPairs>>();

  readonly #movedTables: MovedTables;

  constructor(text: string, root: Table, movedTables: MovedTables) {
    this.#movedTables = movedTables;
    this.#text = text;
    this.#root = root;
    this.padding = /[=[,]\s*\{[^\s}]/.test(text) && !/[=[,]\s*\{ /.test(text) ? "" : " ";
  }

  #quoteIn(span: Span | undefined): string | undefined {
    return span && /["']/.exec(this.#text.slice(span.start, span.end))?.[0];
  }

  /** A value that follows the quotes of its `neighbour`, but not its type. */
  value(value: unknown, spelling: string | undefined, neighbour: Span | undefined): string {
    return printValue(value, spelling ?? this.#quoteIn(neighbour), this.padding);
  }

  pair(section: Section, prefix: string, fields: Fields, key: string, value = fields[key]): Pair {
    if (!this.#neighbours.has(section)) {
      const model = [section, this.#root.section!, ...this.#root.sections].find(({ pairs }) =>
        pairs.some(({ old }) => old),
      );
      this.#neighbours.set(section, model ? oldPairs(model).slice(model === section ? -NEIGHBOURS : -1) : []);
    }
    const olds = this.#neighbours.get(section)!;
    const models = olds.map(({ start, keyEnd, value }) => ({
      keyStart: start,
      start: keyEnd,
      end: value.start,
    }));
    const name = prefix + printKey(key);
    const neighbour = olds.findLast(({ value }) => this.#quoteIn(value))?.value;
    return {
      text:
        name + separatorLike(this.#text, models, name) + this.value(value, numeralAt(fields, key), neighbour),
    };
  }

  /** The sections of a new table, or of a new item in an array of tables. `model` is a table like it. */
  sections(fields: Fields, path: string, isItem: boolean, model?: Table): Section[] {
    const moved = this.#movedTables.get(fields);
    if (moved) return moved(path, isItem);
    const isInline = (key: string) =>
      !holdsTables(fields[key]) ||
      ("text" in (model?.children.get(key) ?? {}) && !this.#holdsMovedTable(fields[key]));
    const keys = Object.keys(fields);
    const pairs = keys
      .filter(isInline)
      .map((key) => this.pair(model?.section ?? this.#root.section!, "", fields, key));
    const needsHeader = isItem || pairs.length > 0 || keys.length === 0;
    return [
      ...(needsHeader ? [{ title: isItem ? `[[${path}]]` : `[${path}]`, pairs }] : []),
      ...keys
        .filter((key) => !isInline(key))
        .flatMap((key) => this.sectionsOf(fields[key], `${path}.${printKey(key)}`)),
    ];
  }

  sectionsOf(value: unknown, path: string): Section[] {
    const moved = Array.isArray(value) && this.#movedTables.get(value);
    if (moved) return moved(path, false);
    return ([value].flat() as Fields[]).flatMap((fields) =>
      this.sections(fields, path, Array.isArray(value)),
    );
  }

  #holdsMovedTable(value: unknown): boolean {
    return [...valuesIn(value)].some((inner) => this.#movedTables.has(inner));
  }

  /** Whether a new value in `table` gets a header, as the tables beside it have. */
  wantsHeader(table: Table, value: unknown): boolean {
    if (!holdsTables(value)) return false;
    if (this.#holdsMovedTable(value)) return true;
    if (table.prefix) return false;
    const model = [...table.children.values()].findLast(
      (child) => !("text" in child) || child.old!.value.table || child.old!.value.items?.[0]?.table,
    );
    if (model && !("prefix" in model && model.prefix)) return !("text" in model);
    return table === this.#root || Array.isArray(value) || Object.values(value as Fields).some(holdsTables);
  }
}
