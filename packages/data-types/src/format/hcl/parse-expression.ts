// HCL Native Syntax Specification, "Expressions". What is not plain data is checked and kept as its source
// text, so no tree is built and precedence does not matter.
import { setOwn } from "@sundry/core/internal";
import { withLayout } from "../../value/layout.js";
import { integerOf, MAX_EXACT_DIGITS, significant } from "../../value/numbers.js";
import { parseHeredoc, parseQuoted } from "./parse-template.js";
import type { Scanner } from "./scanner.js";

const OPERATORS = ["+", "-", "*", "/", "%", "==", "!=", "<", ">", "<=", ">=", "&&", "||"];

/** HCL's numbers have any precision. One that a float would change stays an expression. */
function numberOf(token: string): number | bigint | undefined {
  if (/^\d+$/.test(token)) return integerOf(token);
  const value = Number(token);
  const digits = significant(token).length;
  return digits === 0 || (digits <= MAX_EXACT_DIGITS && value > 0 && value < Infinity) ? value : undefined;
}

/** `for key, value in collection`, in an expression or a template. */
export function parseForIntro(scanner: Scanner): void {
  scanner.name();
  if (scanner.take(",")) scanner.name();
  scanner.expect("in");
  parseValue(scanner);
}

function parseFor(scanner: Scanner, closer: string): undefined {
  scanner.ignoresNewlines = true;
  scanner.next();
  parseForIntro(scanner);
  scanner.expect(":");
  parseValue(scanner);
  if (closer === "}") {
    scanner.expect("=>");
    parseValue(scanner);
    scanner.take("...");
  }
  if (scanner.take("if")) parseValue(scanner);
  scanner.expect(closer);
}

/**
 * The source of a collection's heredocs, by value. Their indentation can matter, so it is written back.
 * It is empty for a string with `~` that was quoted, and has to stay so.
 */
export interface Heredocs {
  heredocs?: Map<string, string>;
}

/** Gives an expression as plain data, or as `${…}` around its source. */
export function parseExpression(scanner: Scanner, owner?: Heredocs): unknown {
  const { start, kind } = scanner;
  const value = parseValue(scanner);
  const { text, previousEnd, heredocEnd } = scanner;
  if (value === undefined)
    return `\${${text.slice(start, previousEnd)}${previousEnd === heredocEnd ? "\n" : ""}}`;
  if (
    owner &&
    (kind === "heredoc" || (typeof value === "string" && value.endsWith("\n") && value.includes("~")))
  ) {
    owner.heredocs ??= new Map();
    owner.heredocs.set(value as string, kind === "heredoc" ? text.slice(start, previousEnd) : "");
  }
  return value;
}

function parseTuple(scanner: Scanner): unknown[] {
  const items: unknown[] = [];
  const layout: Heredocs & { isInline: boolean } = { isInline: !scanner.isAfterNewline };
  while (!scanner.take("]")) {
    items.push(parseExpression(scanner, layout));
    if (!scanner.take(",") && scanner.token !== "]") throw scanner.expected('"," or "]"');
  }
  return withLayout(items, layout);
}

/** An object that repeats a key stays an expression, so that neither value is lost. */
function parseObject(scanner: Scanner): Record<string, unknown> | undefined {
  const record: Record<string, unknown> = {};
  const keys = new Map<string, boolean>();
  const layout: Heredocs & { isInline: boolean; keys: typeof keys } = {
    isInline: !scanner.isAfterNewline,
    keys,
  };
  let hasRepeat = false;
  while (scanner.token !== "}") {
    scanner.isAfterNewline = false;
    const { token, kind, start, end } = scanner;
    const value = parseExpression(scanner);
    const isName = kind === "name" && scanner.previousEnd === end;
    const asExpression = () => `\${${scanner.text.slice(start, scanner.previousEnd)}}`;
    const key = isName ? token : typeof value === "object" ? asExpression() : String(value);
    if (!scanner.take(":")) scanner.expect("=");
    hasRepeat ||= keys.has(key);
    keys.set(key, token !== '"');
    setOwn(record, key, parseExpression(scanner, layout));
    if (!scanner.take(",") && scanner.token !== "}" && scanner.continues)
      throw scanner.expected('",", "}" or a new line');
  }
  scanner.next();
  return hasRepeat ? undefined : withLayout(record, layout);
}

function parseArguments(scanner: Scanner): void {
  const outer = scanner.enter(true);
  while (scanner.token !== ")") {
    parseValue(scanner);
    if (scanner.take("...") || !scanner.take(",")) break;
  }
  scanner.expect(")");
  scanner.leave(outer);
}

function parseName(scanner: Scanner): unknown {
  const name = scanner.next();
  let isQualified = false;
  for (; scanner.take("::"); isQualified = true) scanner.name();
  if (scanner.take("(")) return parseArguments(scanner);
  if (isQualified) throw scanner.expected('"("');
  return name === "true" ? true : name === "false" ? false : name === "null" ? null : undefined;
}

function parseTerm(scanner: Scanner): unknown {
  const { token, kind } = scanner;
  if (!scanner.continues) throw scanner.expected("a value");
  if (kind === "name") return parseName(scanner);
  if (kind === "number") return numberOf(scanner.next());
  if (kind === "heredoc") return parseHeredoc(scanner);
  if (token === '"') return parseQuoted(scanner);
  if (token !== "(" && token !== "[" && token !== "{") throw scanner.expected("a value");

  const outer = scanner.enter(token !== "{");
  let value: unknown;
  scanner.next();
  if (token === "(") {
    parseValue(scanner);
    scanner.expect(")");
  } else if (scanner.token === "for") {
    parseFor(scanner, token === "[" ? "]" : "}");
  } else {
    value = token === "[" ? parseTuple(scanner) : parseObject(scanner);
  }
  scanner.leave(outer);
  return value;
}

/** A term with its prefixes, attributes, indexes and splats. */
function parseOperand(scanner: Scanner): unknown {
  const { start } = scanner;
  const isNegative = scanner.take("-");
  while (scanner.take("-") || scanner.take("!"));
  const prefixLength = scanner.start - start;
  const isNumber = scanner.kind === "number";
  let value = parseTerm(scanner);
  if (prefixLength > 0)
    value =
      isNegative && prefixLength === 1 && isNumber && value !== undefined ? -(value as number) : undefined;
  for (; ; value = undefined) {
    if (scanner.take(".")) {
      if (scanner.kind === "number" && scanner.continues) scanner.next();
      else if (!scanner.take("*")) scanner.name();
    } else if (scanner.take("[")) {
      const outer = scanner.enter(true);
      if (!scanner.take("*")) parseValue(scanner);
      scanner.expect("]");
      scanner.leave(outer);
    } else return value;
  }
}

/** Gives an expression's value, or `undefined` when it is not plain data. */
export function parseValue(scanner: Scanner): unknown {
  let value = parseOperand(scanner);
  for (; scanner.continues && scanner.kind === "mark"; value = undefined) {
    if (scanner.take("?")) {
      const outer = scanner.enter(scanner.ignoresNewlines);
      parseValue(scanner);
      scanner.leave(outer);
      scanner.expect(":");
    } else if (OPERATORS.includes(scanner.token)) scanner.next();
    else break;
    parseOperand(scanner);
  }
  return value;
}
