// The text of a TOML file around its pairs and sections: where each stood, and how the edited ones are joined again.
import type { Fields } from "../match/compare.js";
import type { Entry } from "../match/find-moves.js";
import { arrange, type Part } from "../text/arrange.js";
import { HASH_COMMENTS, indentAt, type Span, skip } from "../text/positions.js";
import { afterRenamedKey } from "../text/separator.js";
import type { Region } from "../text/surroundings.js";
import {
  type Child,
  isPair,
  oldPairs,
  type Section,
  type Table,
  type tomlTree,
  type ValueNode,
} from "./toml-tree.js";

/** Where an old entry is written: as a value among the items of a region, or as tables. */
type Found =
  | { readonly node: ValueNode; readonly region: Region; readonly index: number }
  | { readonly child: Table | Table[] };

export const insideOf = ({ start, end }: ValueNode, items: readonly Span[]): Region => ({
  start: start + 1,
  end: end - 1,
  items,
});

export const partsOf = ({ pairs }: Section): Part[] =>
  pairs.flatMap(({ old, text, key }) => {
    if (text === undefined) return [];
    if (!old || key === undefined) return { origin: old?.index, text };
    const keyLength = old.keyEnd - old.start;
    return {
      origin: old.index,
      text: key + afterRenamedKey(text.slice(keyLength), text.slice(0, keyLength), key),
    };
  });

export class TomlLayout {
  readonly #text: string;
  readonly #tree: ReturnType<typeof tomlTree>;
  /** The inside of each old section. That of the top is the file, whose items are its pairs and then the sections. */
  readonly #regions = new Map<Section, Region>();
  /** The index of each old section among the file's items. */
  readonly #origins = new Map<Section, number>();
  readonly #pairStart: string;
  /** How to find the entries of each old collection. */
  readonly #finders = new Map<unknown, (key: string) => Found>();

  /** `before` is the decoded value, where entries of it have to be found. */
  constructor(text: string, tree: ReturnType<typeof tomlTree>, before: unknown) {
    this.#text = text;
    this.#tree = tree;
    const items: Span[] = oldPairs(tree.top);
    for (const section of tree.sections) {
      const [header, pairs] = [section.header!, oldPairs(section)];
      const lineEnd = ({ end }: Span) => skip(HASH_COMMENTS.inLine, text, end);
      const end = lineEnd(pairs.at(-1) ?? header);
      this.#regions.set(section, { start: lineEnd(header), end, items: pairs });
      this.#origins.set(section, items.push({ start: header.start, end }) - 1);
    }
    this.#regions.set(tree.top, { start: 0, end: text.length, items });
    const model = tree.sections.findLast(({ pairs }) => pairs.length > 0)?.pairs[0]?.old;
    this.#pairStart = `\n${model ? indentAt(text, model.start) : ""}`;
    if (before) this.#noteChild(tree.root, before);
  }

  #noteValue(node: ValueNode, value: unknown): void {
    const { items, table } = node;
    if (table) {
      this.#regions.set(table.section!, insideOf(node, oldPairs(table.section!)));
      this.#noteChild(table, value);
    } else if (items) {
      this.#finders.set(value, (key) => ({
        node: items[Number(key)]!,
        region: insideOf(node, items),
        index: Number(key),
      }));
      for (const [index, item] of items.entries()) this.#noteValue(item, (value as unknown[])[index]);
    }
  }

  #noteChild(child: Child, value: unknown): void {
    if (isPair(child)) this.#noteValue(child.old!.value, value);
    else if (Array.isArray(child)) {
      this.#finders.set(value, (key) => ({ child: child[Number(key)]! }));
      for (const [index, table] of child.entries()) this.#noteChild(table, (value as unknown[])[index]);
    } else {
      this.#finders.set(value, (key) => {
        const inner = child.children.get(key)!;
        if (!isPair(inner)) return { child: inner };
        return {
          node: inner.old!.value,
          region: this.#regions.get(child.section!)!,
          index: inner.old!.index,
        };
      });
      for (const [key, inner] of child.children) this.#noteChild(inner, (value as Fields)[key]);
    }
  }

  find({ holder, key }: Entry): Found {
    return this.#finders.get(holder)!(key);
  }

  #printSection(section: Section): string {
    const { header, title } = section;
    const [parts, leading] = [partsOf(section), this.#pairStart];
    if (!header) return [title, ...parts.map(({ text }) => text)].join(leading);
    const region = this.#regions.get(section)!;
    return (
      (title ?? this.#text.slice(header.start, header.end)) +
      this.#text.slice(header.end, region.start) +
      arrange(this.#text, region, parts, { comments: HASH_COMMENTS, commas: "never", leading })
    );
  }

  /** The file, as its tree has been edited. */
  print(): string {
    const { top, sections } = this.#tree;
    const hasBlankLines = this.#origins.size <= 1 || /\n[ \t]*\n/.test(this.#text);
    const parts = [
      ...partsOf(top).map((part) => ({ ...part, wantsBlankLine: false })),
      ...sections
        .filter(({ isRemoved }) => !isRemoved)
        .map((section) => ({
          origin: this.#origins.get(section),
          text: this.#printSection(section),
          wantsBlankLine: hasBlankLines,
        })),
    ];
    return arrange(this.#text, this.#regions.get(top)!, parts, {
      comments: HASH_COMMENTS,
      commas: "never",
      leading: "\n",
      tail: "\n",
    });
  }
}
