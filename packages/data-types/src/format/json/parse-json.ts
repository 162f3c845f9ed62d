// RFC 8259. `JSON.parse` rounds long integers, and its errors have no position that every runtime agrees on.
import { quote, setOwn } from "@sundry/core/internal";
import { tooDeep } from "../../value/depth.js";
import { integerOf } from "../../value/numbers.js";
import { type Fault, positionOf, syntaxError } from "../contract/syntax-error.js";

/** How to read a text, and how errors name it. */
export interface JsonSettings {
  readonly asMaps?: boolean | undefined;
  readonly toInteger?: (digits: string) => unknown;
  /** Default: `JSON`. */
  readonly name?: string;
  /** The lines above the text, where it is a part of a file. */
  readonly linesBefore?: number;
}

const NEEDS_JSONC: Fault = { reason: "needs-jsonc", advice: "Use decodeJsonc." };

export function parseJson(
  text: string,
  maxDepth: number,
  { asMaps, toInteger = integerOf, name = "JSON", linesBefore = 0 }: JsonSettings,
): unknown {
  const space = /[ \t\n\r]*/y;
  const word = /true|false|null|-?(?:0|[1-9]\d*)((?:\.\d+)?(?:[eE][+-]?\d+)?)/y;
  const characters = /[^"\\\0-\x1f]*(\\(?:["\\/bfnrt]|u[\da-fA-F]{4}))?/y;
  let at = 0;

  const placeOf = (offset: number) => positionOf(text, offset, linesBefore);
  const fail = (problem: string, offset = at, fault?: Fault) =>
    syntaxError(name, placeOf(offset), problem, fault);

  function expected(what: string): Error {
    if (at >= text.length) return fail(`the text ends where ${what} should be`);
    const found = text.slice(at, at + 9);
    if (/^(?:NaN|-?Infinity)/.test(found)) return fail("JSON has no NaN or Infinity");
    if (found.startsWith("```"))
      return fail("this is a Markdown code fence. Pass only the lines between the fences");
    if (/^\/[/*]/.test(found)) return fail("JSON has no comments", at, NEEDS_JSONC);
    return fail(`expected ${what}, not ${quote(found[0]!)}`);
  }

  function match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found;
  }

  function take(mark: string): boolean {
    if (text.charCodeAt(at) <= 0x20) match(space);
    if (text[at] !== mark) return false;
    at++;
    return true;
  }

  function parseString(): string {
    const start = at - 1;
    while (match(characters)![1]);
    if (at >= text.length) throw fail("a string never closes", start);
    if (text[at] === "\\") throw fail("the escape is not valid. Write a backslash as \\\\");
    if (text[at] !== '"') throw fail("a string holds a line break or another control character");
    return JSON.parse(text.slice(start, ++at));
  }

  function parseItems(closer: string, depth: number, parseItem: () => void): void {
    if (depth >= maxDepth) throw tooDeep(maxDepth, placeOf(at - 1));
    if (take(closer)) return;
    for (parseItem(); !take(closer); parseItem()) {
      if (!take(",")) throw expected(`"," or "${closer}"`);
      if (take(closer)) throw fail(`JSON allows no comma before "${closer}"`, at - 1, NEEDS_JSONC);
    }
  }

  function parseValue(depth: number): unknown {
    if (take('"')) return parseString();
    if (take("[")) {
      const list: unknown[] = [];
      parseItems("]", depth, () => list.push(parseValue(depth + 1)));
      return list;
    }
    if (take("{")) {
      const record: Record<string, unknown> | Map<string, unknown> = asMaps ? new Map() : {};
      parseItems("}", depth, () => {
        if (!take('"')) throw expected("a key in double quotes");
        const key = parseString();
        if (!take(":")) throw expected('":"');
        const item = parseValue(depth + 1);
        if (record instanceof Map) record.set(key, item);
        else setOwn(record, key, item);
      });
      return record;
    }
    const found = match(word);
    if (!found) throw expected("a value");
    const value: unknown = found[1] === "" ? toInteger(found[0]) : JSON.parse(found[0]);
    if (value === Infinity || value === -Infinity) throw fail("the number is too large", found.index);
    return value;
  }

  const value = parseValue(0);
  match(space);
  if (at < text.length) throw expected("the end of the text");
  return value;
}
