import * as is from "../markup/element-traits.js";
import { isAllowedElement } from "./allow-list.js";

const TAG_NAME = /[a-z][a-z\d]*(?=[ >])/y;

interface ElementKind {
  readonly name: string;
  readonly isPaired: boolean;
  /** A browser opens it again in the next block, so it need not nest with the others. */
  readonly isFormatting: boolean;
  readonly endsParagraph: boolean;
  readonly needsEndTag: boolean;
  /** Where the open elements of this kind are in the stack. */
  readonly open: number[];
}

/**
 * Drops the end tags of sanitised HTML that close nothing, and closes what stays open, so that the HTML
 * neither ends an element of the page around it nor takes in the rest of that page.
 */
export function balanceTags(html: string): string {
  const kinds = new Map<string, ElementKind>();
  const stack: ElementKind[] = [];
  let output = "";
  let copied = 0;

  function kindOf(name: string): ElementKind {
    let kind = kinds.get(name);
    if (!kind) {
      const traits = is.traitsOf(name);
      kind = {
        name,
        isPaired: isAllowedElement(name) && !(traits & is.VOID),
        isFormatting: (traits & is.FORMATTING) > 0,
        endsParagraph: (traits & is.BLOCK) > 0,
        needsEndTag: !(traits & is.OPTIONAL_END),
        open: [],
      };
      kinds.set(name, kind);
    }
    return kind;
  }

  function splice(start: number, end: number, text: string): void {
    output += html.slice(copied, start) + text;
    copied = end;
  }

  /** Ends the elements from `depth` up, writing their end tags at `position` where HTML needs them. */
  function closeFrom(depth: number, position: number): void {
    while (stack.length > depth) {
      const { name, open, needsEndTag } = stack.pop()!;
      open.pop();
      if (needsEndTag) splice(position, position, `</${name}>`);
    }
  }

  const innermost = (name: string) => kinds.get(name)?.open.at(-1) ?? -1;

  /** Ends the element at `depth`, unless one at `barrier` lies within it. */
  function closeImplied(depth: number, barrier: number, position: number): void {
    if (depth > barrier) closeFrom(depth, position);
  }

  // `test` allocates no match, and a page has thousands of tags.
  for (let index = html.indexOf("<"); index >= 0; index = html.indexOf("<", index + 1)) {
    const isEnd = html[index + 1] === "/";
    const nameStart = index + (isEnd ? 2 : 1);
    TAG_NAME.lastIndex = nameStart;
    if (!TAG_NAME.test(html)) continue;
    const kind = kindOf(html.slice(nameStart, TAG_NAME.lastIndex));
    const { name, open } = kind;
    if (!isEnd) {
      if (kind.endsParagraph) closeImplied(innermost("p"), -1, index);
      if (name === "li") closeImplied(innermost("li"), Math.max(innermost("ul"), innermost("ol")), index);
      else if (name === "dd" || name === "dt") {
        closeImplied(Math.max(innermost("dd"), innermost("dt")), innermost("dl"), index);
      } else if (name === "a") open.pop();
      if (kind.isPaired) open.push(kind.isFormatting ? 0 : stack.push(kind) - 1);
    } else if (kind.isPaired) {
      const depth = open.at(-1);
      if (depth === undefined) {
        splice(index, html.indexOf(">", index) + 1 || html.length, "");
        continue;
      }
      if (!kind.isFormatting) {
        closeFrom(depth + 1, index);
        stack.pop();
      }
      open.pop();
    }
  }

  const end = html.length;
  for (const { name, isFormatting, open } of kinds.values()) {
    if (isFormatting) splice(end, end, `</${name}>`.repeat(open.length));
  }
  for (const { name } of stack.reverse()) splice(end, end, `</${name}>`);
  return output + html.slice(copied);
}
