// HTML Standard, 13.2.4.3: "The list of active formatting elements". Here the list goes with each piece of text
// and no tree is built, so misnested tags need no moving of nodes.
import type { InlineStyle } from "./inline-style.js";
import type { Attributes } from "./tokenize-html.js";

/** An inline element that is in force. */
export interface Format {
  readonly name: string;
  readonly attributes: Attributes;
  readonly style: InlineStyle | undefined;
  /** Its content does not show, because the page hides it or because it is removed. */
  readonly isHidden: boolean;
  /** It matches the option `remove`. */
  readonly isRemoved: boolean;
  /** It matches the option `select`. */
  readonly isSelected: boolean;
  /** It stands for the style of an element, and ends with that element alone. */
  readonly isOfStyle: boolean;
  /** How many elements were open around it. `Infinity` once one of them has ended, until more text comes. */
  depth: number;
  /** What a writer has made of it, kept for the next text. */
  effects: unknown;
  /** Further start tags of its name that it stands for. */
  repeats: number;
}

const MOST_OF_A_NAME = 3;
const NONE: readonly Format[] = [];

export class ActiveFormats {
  /** The outermost first. A change makes a new list, so that lists can be kept and compared. */
  list = NONE;
  readonly #outside: (readonly Format[])[] = [];

  add(format: Format): void {
    const same =
      this.list.length < MOST_OF_A_NAME ? NONE : this.list.filter(({ name }) => name === format.name);
    if (same.length >= MOST_OF_A_NAME) same.at(-1)!.repeats++;
    else this.list = this.list === NONE ? [format] : [...this.list, format];
  }

  /** Ends the innermost format of this name, unless the table or cell at `scope` lies within it. */
  remove(name: string, scope: number): void {
    let index = this.list.length - 1;
    while (index >= 0 && this.list[index]!.name !== name) index--;
    if (index < 0) return;
    const format = this.list[index]!;
    if (format.depth <= scope) return;
    if (format.repeats > 0) format.repeats--;
    else this.list = this.list.length === 1 ? NONE : this.list.toSpliced(index, 1);
  }

  /** Notes that only `depth` elements are still open. */
  suspendBelow(depth: number): void {
    if (this.list === NONE) return;
    for (const format of this.list) if (format.depth > depth && !format.isOfStyle) format.depth = Infinity;
  }

  /** Takes them all up for content at `depth`. Tells whether that content shows. */
  resume(depth: number): boolean {
    if (this.list === NONE) return true;
    let shows = true;
    for (const format of this.list) {
      format.depth = Math.min(format.depth, depth);
      shows &&= !format.isHidden;
    }
    return shows;
  }

  /** A cell has the formats that are really open around its table, and lets none of its own out. */
  enterCell(): void {
    this.#outside.push(this.list);
    if (this.list.length > 0) this.list = this.list.filter(({ depth }) => depth < Infinity);
  }

  leaveCell(): void {
    this.list = this.#outside.pop()!;
  }
}
