// Selectors Level 4, as far as they look at one element: its tag, classes, id and attributes.
import { invalidOption } from "@sundry/core/internal";
import type { Attributes } from "./tokenize-html.js";

/** A simple CSS selector, such as `div.note`, `#main` or `[role="banner"]`, or several, in a list or parted by commas. */
export type HtmlSelector = string | readonly string[];

export type ElementTest = (name: string, attributes: Attributes) => boolean;

const PART =
  /(\s*,\s*)|([.#]?)((?:[\w-]|[^\0-\x7f]|\\.)+|\*)|\[\s*([^\s~|^$*=\]]+)\s*(?:([~|^$*]?)=\s*(?:"([^"]*)"|'([^']*)'|([^\s\]]+))\s*(i\s*)?)?\]/gy;

function holds(found: string, operator: string, wanted: string): boolean {
  if (operator === "~") return found.split(/\s+/).includes(wanted);
  if (operator === "^") return found.startsWith(wanted);
  if (operator === "$") return found.endsWith(wanted);
  if (operator === "*") return found.includes(wanted);
  return found === wanted || (operator === "|" && found.startsWith(`${wanted}-`));
}

function attributeTest(name: string, operator = "", wanted?: string, ignoresCase = false): ElementTest {
  const fold = (text: string) => (ignoresCase ? text.toLowerCase() : text);
  return (_, { [name]: found }) =>
    typeof found === "string" && (wanted === undefined || holds(fold(found), operator, fold(wanted)));
}

export function compileSelector(option: string, selector: HtmlSelector): ElementTest {
  const given = [selector].flat();
  if (given.length === 0) return () => false;
  const source = given.every((part) => typeof part === "string") ? given.join().trim() : "";
  const choices: ElementTest[][] = [[]];
  let length = 0;
  for (const [part, comma, sign, word, attribute, operator, double, single, bare, flag] of source.matchAll(
    PART,
  )) {
    length += part.length;
    const [tests, text] = [choices.at(-1)!, word?.replace(/\\(.)/g, "$1") ?? ""];
    if (comma) choices.push([]);
    else if (attribute)
      tests.push(attributeTest(attribute.toLowerCase(), operator, double ?? single ?? bare, Boolean(flag)));
    else if (sign)
      tests.push(sign === "." ? attributeTest("class", "~", text) : attributeTest("id", "", text));
    else tests.push((name) => text === "*" || name === text.toLowerCase());
  }
  if (length < source.length || choices.some((tests) => tests.length === 0))
    throw invalidOption(
      option,
      selector,
      'a selector of one element, such as "div.note", "#main" or "[role=main]", or a list of them',
    );
  return (name, attributes) => choices.some((tests) => tests.every((test) => test(name, attributes)));
}
