import type { Format } from "./active-formats.js";
import type { InlineStyle } from "./inline-style.js";
import type { Attributes } from "./tokenize-html.js";

/** An element as it shows, which may be as another: a `div` that is displayed inline is a `span`. */
export interface ShownElement {
  readonly name: string;
  readonly traits: number;
  readonly attributes: Attributes;
  readonly style: InlineStyle | undefined;
  /** Its own name, if the visitor `claims` it. */
  readonly claimedAs: string | undefined;
}

/** Hears of what shows on a page. Every element but a void one, and a formatting one that is not claimed, is closed. */
export interface HtmlVisitor {
  open(element: ShownElement, formats: readonly Format[]): void;
  close(element: ShownElement): void;
  /** The text is empty only for a link with nothing in it. */
  text(text: string, formats: readonly Format[], keepsSpaces: boolean): void;
  /** Whether it writes the markers of lists. If not, those that Word has as text stay. */
  readonly marksLists: boolean;
  /** Parts two boxes that are displayed as cells, outside a table. */
  separateCells(): void;
  /** An image that shows only where scripts do not run. */
  fallbackImage?(attributes: Attributes, formats: readonly Format[]): void;
  /** Asks to hear where an element opens and closes, even one that never shows, such as `script`. */
  claims?(name: string, attributes: Attributes): boolean;
}
