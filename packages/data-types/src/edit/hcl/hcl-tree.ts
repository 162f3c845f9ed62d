// Where each attribute, block and value stands in HCL that is known to be valid. Its decoded value tells what is plain data.
import { parseFile } from "../../format/hcl/decode-hcl2.js";
import { parseValue } from "../../format/hcl/parse-expression.js";
import { parseLabel } from "../../format/hcl/parse-template.js";
import { Scanner } from "../../format/hcl/scanner.js";
import { layoutOf } from "../../value/layout.js";
import { type Fields, isCollection } from "../match/compare.js";
import type { Span } from "../text/positions.js";

export interface Expression extends Span {
  readonly value: unknown;
  /** A tuple's items, or an object's attributes. */
  readonly items?: readonly (Expression | Attribute)[];
}

export interface Attribute extends Span {
  readonly name: string;
  readonly keyEnd: number;
  readonly expression: Expression;
}

export interface Block extends Span {
  readonly name: string;
  readonly labels: readonly (Span & { readonly name: string })[];
  readonly body: Body;
}

/** The inside of a block's braces, or the file. */
export interface Body extends Span {
  readonly fields: Fields;
  readonly items: readonly (Attribute | Block)[];
}

function readAttribute(scanner: Scanner, name: string, start: number, value: unknown): Attribute {
  const keyEnd = scanner.previousEnd;
  scanner.next();
  const expression = readExpression(scanner, value);
  return { start, end: expression.end, name, keyEnd, expression };
}

function readExpression(scanner: Scanner, value: unknown): Expression {
  const { start } = scanner;
  scanner.isAfterNewline = false;
  if (!isCollection(value)) {
    parseValue(scanner);
    return { start, end: scanner.previousEnd, value };
  }
  const outer = scanner.enter(Array.isArray(value));
  scanner.next();
  const keys = Array.isArray(value) ? [...value.keys()] : [...layoutOf(value)!.keys!.keys()];
  const items = keys.map((key) => {
    const item =
      typeof key === "number"
        ? readExpression(scanner, (value as unknown[])[key])
        : readAttribute(scanner, key, readExpression(scanner, undefined).start, (value as Fields)[key]);
    if (scanner.token === ",") scanner.next();
    return item;
  });
  scanner.next();
  scanner.leave(outer);
  return { start, end: scanner.previousEnd, value, items };
}

function readBody(scanner: Scanner, fields: Fields): Body {
  const from = scanner.previousEnd;
  const items: (Attribute | Block)[] = [];
  const counts = new Map<string, number>();
  while (scanner.kind === "name") {
    const { start } = scanner;
    const name = scanner.next();
    if (scanner.token === "=") {
      items.push(readAttribute(scanner, name, start, fields[name]));
      continue;
    }
    const index = counts.get(name) ?? 0;
    counts.set(name, index + 1);
    const labels = [];
    while (scanner.token !== "{")
      labels.push({
        start: scanner.start,
        name: scanner.token === '"' ? parseLabel(scanner) : scanner.next(),
        end: scanner.previousEnd,
      });
    scanner.next();
    const body = readBody(
      scanner,
      labels.reduce((outer, label) => outer[label.name] as Fields, (fields[name] as Fields[])[index]!),
    );
    scanner.next();
    items.push({ start, end: scanner.previousEnd, name, labels, body });
  }
  return { start: from, end: scanner.start, fields, items };
}

export function hclTree(text: string, fields: Fields): Body {
  const scanner = new Scanner(text, Infinity);
  scanner.next();
  return readBody(scanner, fields);
}

/** Each comment in valid HCL, in its order. */
export function commentSpans(text: string): Span[] {
  const scanner = new Scanner(text, Infinity);
  scanner.comments = new Map();
  if (/#|\/[/*]/.test(text)) parseFile(scanner);
  return Array.from(scanner.comments, ([start, end]) => ({ start, end })).sort((a, b) => a.start - b.start);
}
