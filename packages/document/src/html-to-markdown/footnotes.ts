// A footnote is an element with an id among a page's notes, to which the text links with only a number or a sign.
import type { Format } from "../html/read/active-formats.js";
import { classRuleFinder } from "../html/read/class-rules.js";
import { addedElement, isClosed, type ShownElement } from "../html/read/html-visitor.js";
import type { PageEvent } from "../html/read/recorder.js";
import type { Ancestor } from "../html/read/selector.js";
import type { Attributes } from "../html/read/tokenize-html.js";
import { BLOCK, PREFORMATTED, VOID } from "../markup/element-traits.js";
import { FOOTNOTE_RULES } from "./site-rules.js";

/** The names of the elements that stand for a note and for a reference. No tag can have them. Each has a `label`. */
export const FOOTNOTE = " footnote";
export const FOOTNOTE_REFERENCE = " footnote reference";

const MARKER = /^[\s[(]*(?:\d+(?::\d+)?|[a-z]|[ivx]+|[*†‡§¶]+)[\s\])]*$/i;
const BACK_ARROW = /^\s*[↩↵↑⤴]/;

/** Holding a page's events back takes time, so it is done only where a class or role names notes. */
export const mayHaveFootnotes = (html: string) =>
  /(?:footnote|doc-endnote)s?(?![a-z-])(?<=(?:class|role|CLASS|ROLE)\s?=[^<>=]{0,500})/.test(html);

interface Note {
  readonly element: ShownElement;
  label?: string;
  /** It stays as it is: its id is not unique, a link to it has words, or one of the caller's rules handles it. */
  isKept: boolean;
}

/** Where among the notes an event is. */
interface Place {
  /** The container of notes around it. */
  readonly group?: { hasFootnote: boolean } | undefined;
  readonly note?: Note | undefined;
  readonly isLabel?: boolean;
  readonly isInCode?: boolean;
  /** A rule of the caller's matches an element of the notes around it, or the `sup` around it. */
  readonly isClaimed?: boolean;
}

interface Link {
  text: string;
  readonly place: Place;
}

const linkIn = (formats: readonly Format[]) =>
  formats.findLast(({ name, attributes }) => name === "a" && attributes.href?.startsWith("#"));

/** GitHub puts a prefix before ids, and not always before the links to them. */
const keyOf = (id: string) => id.replace(/^#?(?:user-content-)*/, "");

class FootnoteFinder {
  readonly #ruleOf = classRuleFinder(FOOTNOTE_RULES);
  readonly #notes = new Map<string, Note>();
  readonly #links = new Map<Format, Link>();
  readonly #groups = new Map<Note, Place["group"]>();
  readonly places: Place[] = [];
  #text = "";

  constructor(events: readonly PageEvent[]) {
    const stack: Place[] = [{}];
    for (const event of events) {
      let place = event.type === "close" ? stack.pop()! : stack.at(-1)!;
      if (event.type === "open") {
        place = this.#enter(event.element, place);
        if (isClosed(event.element)) stack.push(place);
      } else if (event.type === "text") this.#addText(event.text, linkIn(event.formats), place);
      this.places.push(place);
    }
    this.#assignLabels();
  }

  partOf(attributes: Attributes, parent?: Ancestor) {
    return (this.#ruleOf(attributes.role, parent) ?? this.#ruleOf(attributes.class, parent))?.part;
  }

  noteOf({ attributes }: Format): Note | undefined {
    return this.#notes.get(keyOf(attributes.href!));
  }

  #enter(element: ShownElement, outer: Place): Place {
    const { name, traits, attributes, claimedAs, parent } = element;
    const part = this.partOf(attributes, parent);
    let place = outer;
    if (traits & PREFORMATTED) place = { ...place, isInCode: true };
    if (part === "label") place = { ...place, isLabel: true };
    if (part === "notes" && traits & BLOCK)
      place = { ...place, group: outer.group ?? { hasFootnote: false } };
    const isOwn =
      (name === "aside" || name === "div") &&
      part === "notes" &&
      !/footnotes|endnotes/.test(`${attributes.class}${attributes.role}`);
    const isNote =
      place.group && attributes.id && (isOwn || (name === "li" && outer.note?.element.name !== "li"));
    if (claimedAs && (name === "a" || name === "sup" || (place.group && !outer.note)))
      place = { ...place, isClaimed: true };
    if (!isNote) return place;
    const key = keyOf(attributes.id!);
    const note = { element, isKept: this.#notes.has(key) || place.isClaimed === true };
    this.#notes.set(key, note);
    this.#groups.set(note, place.group);
    return { ...place, note };
  }

  #addText(text: string, format: Format | undefined, place: Place): void {
    this.#text += text;
    if (!format || place.isInCode) return;
    const link = this.#links.get(format) ?? { text: "", place };
    link.text += text;
    this.#links.set(format, link);
  }

  #assignLabels(): void {
    for (const [format, { text, place }] of this.#links) {
      const note = this.noteOf(format);
      if (note && (place.isClaimed || !MARKER.test(text))) note.isKept = true;
    }
    // Text such as `[^1]` stays text as long as no note has that label.
    const taken = new Set(this.#text.match(/(?<=\[\^)\d+(?=\])/g));
    let count = 0;
    for (const [format, { place }] of this.#links) {
      const note = this.noteOf(format);
      // Renderers leave out a note that the text does not lead to.
      if (!note || note.isKept || note.label || (place.note && !place.note.label)) continue;
      do note.label = String(++count);
      while (taken.has(note.label));
      this.#groups.get(note)!.hasFootnote = true;
    }
  }

  isBacklink(format: Format): boolean {
    return (
      this.partOf(format.attributes) === "backlink" || BACK_ARROW.test(this.#links.get(format)?.text ?? "")
    );
  }
}

/** Replaces notes and the links to them by `FOOTNOTE` and `FOOTNOTE_REFERENCE`, and drops their numbers and links back. */
export function withFootnotes(events: readonly PageEvent[]): PageEvent[] {
  const finder = new FootnoteFinder(events);
  const result: PageEvent[] = [];
  let lastReference: Format | undefined;
  for (const [index, event] of events.entries()) {
    const { group, note, isLabel, isInCode } = finder.places[index]!;
    const element = "element" in event ? event.element : undefined;
    const link = "formats" in event && !isInCode ? linkIn(event.formats) : undefined;
    const label = link && finder.noteOf(link)?.label;
    if (note ? note.label && isLabel : group?.hasFootnote && (isLabel || element?.name === "hr")) continue;
    if (note?.label && element === note.element && "element" in event)
      result.push({ ...event, element: addedElement(FOOTNOTE, BLOCK, { label: note.label }) });
    else if (event.type !== "text" || !link) result.push(event);
    else if (label) {
      const formats = event.formats.filter((format) => format !== link && format.name !== "sup");
      if (link !== lastReference)
        result.push({ type: "open", element: addedElement(FOOTNOTE_REFERENCE, VOID, { label }), formats });
      lastReference = link;
    } else if (!note?.label || !finder.isBacklink(link)) result.push(event);
  }
  return result;
}
