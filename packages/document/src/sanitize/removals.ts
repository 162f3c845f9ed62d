import type { Diagnostic } from "@sundry/core";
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
  warnings(): Diagnostic[] {
    const found: Diagnostic[] = [];
    for (const [kind, names] of Object.entries(this.#names))
      if (names.size > 0)
        found.push({
          reason: "unsafe-html",
          message: `Removed HTML ${kind} that are not allowed: ${list(names)}.`,
          option: "rawHtml",
        });
    if (this.#url)
      found.push({
        reason: "unsafe-url",
        message: "Removed URLs whose scheme is not allowed.",
        option: "rawHtml",
      });
    if (this.#unclosedComment)
      found.push({
        reason: "unclosed-comment",
        message: "Removed an HTML comment that never closes, with the text after it.",
      });
    return found;
  }
}
