// Selectors Level 4: tags, classes, ids and attributes, with the descendant and child combinators.
import { invalidOption } from "@sundry/core/internal";
import type { Attributes } from "./tokenize-html.js";

/** A CSS selector, such as `div.note`, `main article` or `nav > ul`, or several, in a list or separated by commas. */
export type HtmlSelector = string | readonly string[];

/** An element around the one that is tested. */
export interface Ancestor {
  readonly name: string;
  readonly attributes: Attributes;
  readonly parent: Ancestor | undefined;
}

export type ElementTest = (name: string, attributes: Attributes, parent?: Ancestor) => boolean;

/** The part of a selector that describes one element. */
interface Compound {
  readonly tests: ElementTest[];
  /** It follows `>`. */
  readonly isChild: boolean;
  next?: Compound;
}

const PART =
  /(\s*[,>]\s*|\s+)|([.#]?)((?:[\w-]|[^\0-\x7f]|\\.)+|\*)|\[\s*([^\s~|^$*=\]]+)\s*(?:([~|^$*]?)=\s*(?:"([^"]*)"|'([^']*)'|([^\s\]]+))\s*(i\s*)?)?\]/gy;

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

/** Returns the first compound of each selector in the list, or `undefined` if the list is not valid. */
function parseSelectors(source: string): Compound[] | undefined {
  let compound: Compound = { tests: [], isChild: false };
  const firsts = [compound];
  let length = 0;
  for (const [
    part,
    separator,
    sign,
    word,
    attribute,
    operator,
    double,
    single,
    bare,
    flag,
  ] of source.matchAll(PART)) {
    length += part.length;
    const { tests } = compound;
    const text = word?.replace(/\\(.)/g, "$1") ?? "";
    if (separator) {
      if (tests.length === 0) return undefined;
      const next = { tests: [], isChild: separator.includes(">") };
      if (separator.includes(",")) firsts.push(next);
      else compound.next = next;
      compound = next;
    } else if (attribute)
      tests.push(attributeTest(attribute.toLowerCase(), operator, double ?? single ?? bare, Boolean(flag)));
    else if (sign)
      tests.push(sign === "." ? attributeTest("class", "~", text) : attributeTest("id", "", text));
    else tests.push((name) => text === "*" || name === text.toLowerCase());
  }
  return length === source.length && compound.tests.length > 0 ? firsts : undefined;
}

const matches = ({ tests }: Compound, name: string, attributes: Attributes) =>
  tests.every((test) => test(name, attributes));

/** Returns a function that lists the compounds which a child of an element may match. It reads each ancestor once. */
function candidateFinder(firsts: readonly Compound[]): (parent: Ancestor | undefined) => readonly Compound[] {
  const known = new WeakMap<Ancestor, readonly Compound[]>();
  return (parent) => {
    const unread: Ancestor[] = [];
    let outer = parent;
    for (; outer && !known.has(outer); outer = outer.parent) unread.push(outer);
    let candidates = outer ? known.get(outer)! : firsts;
    for (const element of unread.reverse()) {
      const inner = candidates.filter(({ isChild }) => !isChild);
      for (const compound of candidates)
        if (
          compound.next &&
          !inner.includes(compound.next) &&
          matches(compound, element.name, element.attributes)
        )
          inner.push(compound.next);
      known.set(element, inner);
      candidates = inner;
    }
    return candidates;
  };
}

export function compileSelector(option: string, selector: HtmlSelector): ElementTest {
  const given = [selector].flat();
  if (given.length === 0) return () => false;
  const firsts = given.every((part) => typeof part === "string") && parseSelectors(given.join().trim());
  if (!firsts)
    throw invalidOption(
      option,
      selector,
      'a selector of tags, classes, ids and attributes, such as "div.note", "main article" or "nav > ul", or a list of them',
    );
  const candidatesIn = firsts.some(({ next }) => next) ? candidateFinder(firsts) : () => firsts;
  return (name, attributes, parent) =>
    candidatesIn(parent).some((compound) => !compound.next && matches(compound, name, attributes));
}
