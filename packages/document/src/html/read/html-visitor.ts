import { FORMATTING, VOID } from "../../markup/element-traits.js";
import type { Format } from "./active-formats.js";
import type { InlineStyle } from "./inline-style.js";
import type { Ancestor, ElementTest } from "./selector.js";
import type { Attributes } from "./tokenize-html.js";

/** What an element is in a widget that HTML has no tag for. Each child of `tab-panels` is a panel. */
export type Part = "tab-list" | "tab" | "tab-panels" | "tab-panel" | "checked-box" | "unchecked-box";

/** An element as it shows, which may be as another: a `div` that is displayed inline is a `span`. */
export interface ShownElement {
  readonly name: string;
  readonly traits: number;
  readonly attributes: Attributes;
  readonly style: InlineStyle | undefined;
  /** Its own name, if the visitor `claims` it. */
  readonly claimedAs: string | undefined;
  readonly part: Part | undefined;
  readonly parent: Ancestor | undefined;
}

/** Whether a visitor hears of the element's end. */
export const isClosed = ({ traits, claimedAs }: ShownElement) =>
  !(traits & VOID) && (!(traits & FORMATTING) || claimedAs !== undefined);

/** An element that is not in the page. */
export const addedElement = (name: string, traits: number, attributes: Attributes = {}): ShownElement => ({
  name,
  traits,
  attributes,
  style: undefined,
  claimedAs: undefined,
  part: undefined,
  parent: undefined,
});

/** Hears of what shows on a page. Every element but a void one, and a formatting one that is not claimed, is closed. */
export interface HtmlVisitor {
  open(element: ShownElement, formats: readonly Format[]): void;
  close(element: ShownElement): void;
  /** The text is empty only for a link with nothing in it. */
  text(text: string, formats: readonly Format[], keepsSpaces: boolean): void;
  /** Whether it writes the markers of lists. If not, those that Word has as text stay. */
  readonly marksLists: boolean;
  /** Whether it writes bold, italics and their like. If not, style sheets are not searched for them. */
  readonly marksEmphasis?: boolean | undefined;
  /** Parts two boxes that are displayed as cells, outside a table. */
  separateCells(): void;
  /** An image that shows only where scripts do not run. */
  fallbackImage?(attributes: Attributes, formats: readonly Format[]): void;
  /** Asks to hear where an element opens and closes, even one that never shows, such as `script`. */
  readonly claims?: ElementTest | undefined;
}
