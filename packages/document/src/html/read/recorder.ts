import type { Format } from "./active-formats.js";
import type { HtmlVisitor, ShownElement } from "./html-visitor.js";
import type { Attributes } from "./tokenize-html.js";

/** One call to a visitor. */
export type PageEvent =
  | { readonly type: "open"; readonly element: ShownElement; readonly formats: readonly Format[] }
  | { readonly type: "close"; readonly element: ShownElement }
  | {
      readonly type: "text";
      readonly text: string;
      readonly formats: readonly Format[];
      readonly keepsSpaces: boolean;
    }
  | { readonly type: "cells" }
  | { readonly type: "image"; readonly attributes: Attributes; readonly formats: readonly Format[] };

/** Holds back what a visitor is to hear, for a change that depends on what comes later in the page. */
export class Recorder implements HtmlVisitor {
  readonly marksLists: boolean;
  readonly marksEmphasis: boolean | undefined;
  readonly claims: HtmlVisitor["claims"];
  readonly #visitor: HtmlVisitor;
  readonly #events: PageEvent[] = [];

  constructor(visitor: HtmlVisitor) {
    this.#visitor = visitor;
    this.marksLists = visitor.marksLists;
    this.marksEmphasis = visitor.marksEmphasis;
    this.claims = visitor.claims;
  }

  open(element: ShownElement, formats: readonly Format[]): void {
    this.#events.push({ type: "open", element, formats });
  }

  close(element: ShownElement): void {
    this.#events.push({ type: "close", element });
  }

  text(text: string, formats: readonly Format[], keepsSpaces: boolean): void {
    this.#events.push({ type: "text", text, formats, keepsSpaces });
  }

  separateCells(): void {
    this.#events.push({ type: "cells" });
  }

  fallbackImage(attributes: Attributes, formats: readonly Format[]): void {
    this.#events.push({ type: "image", attributes, formats });
  }

  /** Passes on what `change` makes of the events. */
  replay(change: (events: readonly PageEvent[]) => readonly PageEvent[]): void {
    const visitor = this.#visitor;
    for (const event of change(this.#events)) {
      if (event.type === "open") visitor.open(event.element, event.formats);
      else if (event.type === "close") visitor.close(event.element);
      else if (event.type === "text") visitor.text(event.text, event.formats, event.keepsSpaces);
      else if (event.type === "cells") visitor.separateCells();
      else visitor.fallbackImage?.(event.attributes, event.formats);
    }
  }
}
