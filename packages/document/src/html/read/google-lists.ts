// Google Docs exports each run of items of one level as a list of its own, with the level in a class.
import { TokenFilter } from "./token-filter.js";
import type { Attributes } from "./tokenize-html.js";

const LIST_CLASS = /(?:^|\s)lst-kix_(\w+)-(\d)(?:\s|$)/;

const isList = (name: string) => name === "ul" || name === "ol";

/** Nests those lists. The end tags of a list and of its last item wait until it is known what follows. */
export class GoogleListFilter extends TokenFilter {
  readonly #lists: { readonly id: string; readonly level: number; readonly name: string }[] = [];
  /** How many lists are open in the source, counted from the outermost exported one. */
  #depth = 0;

  #closeLists(from: number): void {
    while ((this.#lists.at(-1)?.level ?? -1) >= from) this.next.endTag(this.#lists.pop()!.name);
  }

  override startTag(name: string, attributes: Attributes, isSelfClosing: boolean): void {
    const found = this.#depth === 0 && isList(name) && LIST_CLASS.exec(attributes.class ?? "");
    if (found) {
      const [id, level] = [found[1]!, Number(found[2])];
      this.#depth = 1;
      this.#closeLists(level + 1);
      const last = this.#lists.at(-1);
      if (last?.level === level && last.id === id && last.name === name && attributes.start !== "1") return;
      this.#closeLists(level);
      this.#lists.push({ id, level, name });
    } else if (this.#depth === 0) this.#closeLists(0);
    else if (isList(name)) this.#depth++;
    this.next.startTag(name, attributes, isSelfClosing);
  }

  override endTag(name: string): void {
    const waits = this.#depth === 1 && (name === "li" || isList(name));
    if (this.#depth === 0) this.#closeLists(0);
    else if (isList(name)) this.#depth--;
    if (!waits) this.next.endTag(name);
  }

  override text(text: string): void {
    if (this.#depth === 0 && /\S/.test(text)) this.#closeLists(0);
    this.next.text(text);
  }
}
