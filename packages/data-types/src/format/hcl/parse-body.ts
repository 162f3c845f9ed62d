// HCL Native Syntax Specification, "Structural Elements".
import { quote, setOwn } from "@sundry/core/internal";
import { type Layout, layoutOf, withLayout } from "../../value/layout.js";
import { type Heredocs, parseExpression } from "./parse-expression.js";
import { parseLabel } from "./parse-template.js";
import type { Scanner } from "./scanner.js";

type Body = Record<string, unknown>;

/** A block from its labels on, as `{ label: { label: body } }`. */
function parseBlock(scanner: Scanner): Body {
  const labels: string[] = [];
  const outer = scanner.enter(false);
  while (!scanner.take("{")) {
    if (!scanner.continues || (scanner.token !== '"' && scanner.kind !== "name"))
      throw scanner.expected(labels.length > 0 ? '"{"' : '"=" or "{"');
    labels.push(scanner.kind === "name" ? scanner.next() : parseLabel(scanner));
    scanner.enter(false);
  }
  const body = parseBody(scanner, "}", labels.length === 0 ? 0 : undefined);
  scanner.next();
  scanner.leave(outer);
  scanner.levels += labels.length;
  const block = labels.reduceRight((inner, label) => ({ [label]: inner }), body);
  return block === body ? body : withLayout(block, { labels: labels.length });
}

/** A list for each type loses the order of `rule`, `dynamic "rule"`, `rule`, which is their priority. */
function notePlaces(types: readonly string[], blocks: ReadonlyMap<string, Body[]>): Layout {
  if (types.filter((type, place) => type !== types[place - 1]).length === blocks.size) return {};
  const places = new Map(Array.from(blocks.keys(), (type) => [type, [] as number[]]));
  for (const [place, type] of types.entries()) {
    const block = blocks.get(type)![places.get(type)!.push(place) - 1]!;
    withLayout(block, { ...layoutOf(block), place });
  }
  for (const list of blocks.values()) withLayout(list, { ...layoutOf(list), places });
  return { places };
}

/** Reads attributes and blocks up to `closer`. `labels` is 0 for a body that is its whole block. */
export function parseBody(scanner: Scanner, closer: string, labels?: number): Body {
  const body: Body = {};
  const layout: Heredocs & { labels?: number; blocks?: Map<string, number> } =
    labels === undefined ? {} : { labels };
  const blocks = new Map<string, Body[]>();
  const types: string[] = [];
  const isOneLine = closer === "}" && !scanner.isAfterNewline;
  while (scanner.token !== closer) {
    const { start } = scanner;
    scanner.isAfterNewline = false;
    if (scanner.kind !== "name") throw scanner.expected(closer ? 'a name or "}"' : "a name");
    const name = scanner.next();
    const isAttribute = scanner.take("=");
    const siblings = blocks.get(name);
    if (Object.hasOwn(body, name) && (isAttribute || !siblings)) {
      if (isAttribute && !siblings) throw scanner.error(`the attribute ${quote(name)} is repeated`, start);
      throw scanner.error(`${quote(name)} is both an attribute and a block`, start, "UNSUPPORTED");
    }
    if (!isAttribute) types.push(name);
    if (isAttribute) setOwn(body, name, parseExpression(scanner, layout));
    else if (isOneLine) throw scanner.expected('"="');
    else if (siblings) siblings.push(parseBlock(scanner));
    else {
      const block = parseBlock(scanner);
      const count = layoutOf(block)!.labels!;
      layout.blocks ??= new Map();
      layout.blocks.set(name, count);
      blocks.set(name, withLayout([block], { labels: count }));
      setOwn<unknown>(body, name, blocks.get(name));
    }
    if (isOneLine && (scanner.token !== "}" || !scanner.continues)) throw scanner.expected('"}"');
    if (!isOneLine && scanner.continues && scanner.token !== "") throw scanner.expected("a new line");
  }
  return withLayout(body, blocks.size > 1 ? { ...layout, ...notePlaces(types, blocks) } : layout);
}
