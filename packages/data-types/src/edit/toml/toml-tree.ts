// Where each table and value stands in TOML that is known to be valid.
import { pastEscapes } from "@sundry/core/internal";
import { parseToml } from "../../format/toml/parse-toml.js";
import { HASH_COMMENTS, type Span, skip } from "../text/positions.js";

export interface ValueNode extends Span {
  /** An array's. */
  readonly items?: readonly ValueNode[];
  /** An inline table's. */
  readonly table?: Table;
}

/** A `key = value`, to which an edit gives new `text`, or none when it is removed. */
export interface Pair {
  readonly old?: Span & { readonly index: number; readonly keyEnd: number; readonly value: ValueNode };
  text: string | undefined;
  /** Its new dotted key, when it is renamed. */
  key?: string;
}

/** What holds pairs: the top of the file, a header, or an inline table's braces. */
export interface Section {
  readonly header?: Span;
  /** The header of a new section, or of a table that is renamed or has moved. */
  title?: string;
  pairs: Pair[];
  isRemoved?: boolean;
}

/** What a key of a table holds: a table, an array of tables, or a value. */
export type Child = Table | Table[] | Pair;

export interface Table {
  readonly children: Map<string, Child>;
  /** Where its pairs are. A table that only a longer header names has none. */
  section: Section | undefined;
  /** The dotted key that leads to it from that section. */
  prefix: string;
  /** Each child's key as it is written, with its quotes. */
  readonly writtenKeys: Map<string, string>;
  /** The pairs in that section, and the sections, that are within it. */
  readonly pairs: Pair[];
  readonly sections: Section[];
}

const SPACES = /[ \t]*/y;
const STRING =
  /"""[^"\\]*(?:(?:\\[\s\S]|"(?!""))[^"\\]*)*"{3,5}|'''[\s\S]*?'{3,5}|"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*'/y;
const WORD = /\d{4}-\d\d-\d\d \d[^\s,\]}#]*|[^\s,\]}#]+/y;

const newTable = (section?: Section, prefix = ""): Table => ({
  children: new Map(),
  writtenKeys: new Map(),
  section,
  prefix,
  pairs: [],
  sections: [],
});

export function tomlTree(text: string): { root: Table; top: Section; sections: Section[] } {
  const string = pastEscapes(STRING, text);
  let at = 0;

  /** The names of a dotted key, each as it is written, and with the key's text up to it. */
  function readKey(): { name: string; part: string; source: string }[] {
    const start = skip(SPACES, text, at);
    const steps = [];
    for (let from = start; ; from = skip(SPACES, text, skip(SPACES, text, at) + 1)) {
      at = skip(/["']/.test(text[from]!) ? string : /[^\s.=\]]+/y, text, from);
      const part = text.slice(from, at);
      const name = /^["']/.test(part) ? (parseToml(`k = ${part}`, 1).k as string) : part;
      steps.push({ name, part, source: text.slice(start, at) });
      if (text[skip(SPACES, text, at)] !== ".") return steps;
    }
  }

  function readItems(readItem: () => void): void {
    for (at++; ; readItem()) {
      at = skip(HASH_COMMENTS.all, text, at);
      if (text[at] === ",") at = skip(HASH_COMMENTS.all, text, at + 1);
      if (text[at] === "]" || text[at] === "}") break;
    }
    at++;
  }

  function readValue(): ValueNode {
    const start = at;
    if (text[at] === "[") {
      const items: ValueNode[] = [];
      readItems(() => items.push(readValue()));
      return { start, end: at, items };
    }
    if (text[at] === "{") {
      const table = newTable({ pairs: [] });
      readItems(() => readPair(table));
      return { start, end: at, table };
    }
    at = skip(/["']/.test(text[at]!) ? string : WORD, text, at);
    return { start, end: at };
  }

  function readPair(home: Table): void {
    const [start, steps, keyEnd] = [at, readKey(), at];
    at = skip(/[ \t]*=[ \t]*/y, text, at);
    const value = readValue();
    const section = home.section!;
    const pair = {
      old: { start, end: at, index: section.pairs.length, keyEnd, value },
      text: text.slice(start, at),
    };
    section.pairs.push(pair);
    let table = home;
    table.pairs.push(pair);
    for (const { name, part, source } of steps.slice(0, -1)) {
      table.writtenKeys.set(name, part);
      if (!table.children.has(name)) table.children.set(name, newTable(section, `${source}.`));
      table = table.children.get(name) as Table;
      table.pairs.push(pair);
    }
    table.children.set(steps.at(-1)!.name, pair);
    table.writtenKeys.set(steps.at(-1)!.name, steps.at(-1)!.part);
  }

  const top: Section = { pairs: [] };
  const root = newTable(top);

  function readHeader(): Table {
    const start = at;
    const isArray = text[at + 1] === "[";
    at += isArray ? 2 : 1;
    const steps = readKey();
    at = skip(SPACES, text, at) + (isArray ? 2 : 1);
    const section: Section = { header: { start, end: at }, pairs: [] };
    let table = root;
    root.sections.push(section);
    for (const [index, { name, part }] of steps.entries()) {
      table.writtenKeys.set(name, part);
      const isNewItem = isArray && index === steps.length - 1;
      if (!table.children.has(name)) table.children.set(name, isNewItem ? [] : newTable());
      const child = table.children.get(name) as Table | Table[];
      if (isNewItem) (child as Table[]).push(newTable());
      table = Array.isArray(child) ? child.at(-1)! : child;
      table.sections.push(section);
    }
    table.section = section;
    return table;
  }

  let current = root;
  for (at = skip(HASH_COMMENTS.all, text, 0); at < text.length; at = skip(HASH_COMMENTS.all, text, at)) {
    if (text[at] === "[") current = readHeader();
    else readPair(current);
  }
  return { root, top, sections: [...root.sections] };
}

export const oldPairs = ({ pairs }: Section) => pairs.flatMap(({ old }) => old ?? []);

export const isPair = (child: Child): child is Pair => "text" in child;

/** Gives a table, and all within it, new keys. `path` is its key in a header, and `dotted` its key within its section. */
export function renameChild(child: Child, path: string, dotted: string): void {
  if (isPair(child)) {
    child.key = dotted;
    return;
  }
  for (const table of [child].flat()) {
    if (table.prefix) table.prefix = `${dotted}.`;
    else if (table.section) table.section.title = Array.isArray(child) ? `[[${path}]]` : `[${path}]`;
    for (const [key, inner] of table.children) {
      const written = table.writtenKeys.get(key)!;
      if (table.prefix || !isPair(inner)) renameChild(inner, `${path}.${written}`, table.prefix + written);
    }
  }
}
