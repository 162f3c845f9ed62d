import type { ShownElement } from "../html/read/html-visitor.js";
import { type Block, paragraph, quote } from "../markdown/print/blocks.js";
import { ALERT_KINDS } from "./site-rules.js";

export interface Alert {
  readonly element: ShownElement;
  /** GitHub's name for it, such as `Warning`. */
  readonly kind: string;
  /** Matches a title that says no more than the kind does. */
  readonly usualTitle: RegExp;
}

/** MkDocs writes an admonition that folds as `details`, with its kind as the only class. */
export const isFoldedAlert = ({ name, attributes }: ShownElement) =>
  name === "details" && ALERT_KINDS.has(attributes.class ?? "");

export function alertOf(element: ShownElement): Alert {
  // Sphinx makes a class of a title, so `admonition-a-common-error` names no kind.
  const classes = element.attributes.class!.split(/\s+/).filter((name) => !/^admonition-.*-/.test(name));
  const word = classes.map((name) => name.split("-").at(-1)!).find((last) => ALERT_KINDS.has(last)) ?? "note";
  const kind = ALERT_KINDS.get(word)!;
  return { element, kind, usualTitle: new RegExp(`^(?:${word}|${kind}):?$`, "i") };
}

/** GitHub knows no alert that is empty or inside another block. There the kind is the bold first line of a quote. */
export function alertBlock(
  { kind }: Alert,
  blocks: readonly Block[],
  isNested: boolean,
  isInTable: boolean,
): Block {
  if (!isNested && blocks.length > 0) return quote(blocks, isInTable, kind.toUpperCase());
  const mark = { name: "strong" };
  const title = paragraph("paragraph", [
    { type: "open", mark },
    { type: "text", text: kind },
    { type: "close", mark },
  ]);
  return quote([title, ...blocks], isInTable);
}
