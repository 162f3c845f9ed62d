import { quote } from "@sundry/core/internal";

const MAX_NAMES = 10;
const MAX_NAME_LENGTH = 40;

function list(names: ReadonlySet<string>): string {
  const shown = [...names].slice(0, MAX_NAMES).map(quote).join(", ");
  return names.size > MAX_NAMES ? `${shown} and more` : shown;
}

/** A record of what sanitising took out of a document. */
export class Removals {
  readonly #names = { elements: new Set<string>(), attributes: new Set<string>() };
  #url = false;
  #unclosedComment = false;

  add(kind: "elements" | "attributes", name: string): void {
    const names = this.#names[kind];
    if (names.size <= MAX_NAMES) names.add(name.slice(0, MAX_NAME_LENGTH));
  }

  addUrl(): void {
    this.#url = true;
  }

  addUnclosedComment(): void {
    this.#unclosedComment = true;
  }

  /** One sentence for each kind of removal. */
  warnings(): string[] {
    const { elements, attributes } = this.#names;
    return [
      elements.size > 0 && `Removed HTML elements that are not allowed: ${list(elements)}.`,
      attributes.size > 0 && `Removed HTML attributes that are not allowed: ${list(attributes)}.`,
      this.#url && "Removed URLs whose scheme is not allowed.",
      this.#unclosedComment && "Removed an HTML comment that never closes, with the text after it.",
    ].filter((warning) => warning !== false);
  }
}
