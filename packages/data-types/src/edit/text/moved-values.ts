// A value that moves to another parent keeps its text. A format's printer writes the new parent with a placeholder in
// the value's place, and the placeholder is replaced once the whole text is there and its indentation is known.
import { setOwn } from "@sundry/core/internal";
import { layoutOf, withLayout } from "../../value/layout.js";
import { YamlTagged } from "../../value/yaml-tagged.js";
import { type Collection, type Fields, fingerprint, isCollection, untagged } from "../match/compare.js";
import type { EditPlan } from "../match/edit-plan.js";
import { type Entry, entryOf } from "../match/find-moves.js";
import { type Comments, reindent } from "./positions.js";
import { type Region, readSurroundings, type Surroundings } from "./surroundings.js";

/** The text of a value for a line that starts with `lineStart`. */
export type WriteValue = (lineStart: string) => string;

/** Returns what to print for a moved value, or `undefined` when it cannot keep its text as a whole. */
export type Relocate = (source: Entry, target: Entry) => unknown;

export const indentOf = (line: string) => /^[ \t]*/.exec(line)![0];

export class MovedValues {
  readonly #text: string;
  readonly #plan: EditPlan;
  readonly #comments: Comments;
  readonly #values: (Surroundings & { readonly write: WriteValue })[] = [];
  readonly #surroundings = new Map<Region["items"], Surroundings[]>();
  #prefix = "moved";

  constructor(text: string, plan: EditPlan, comments: Comments) {
    [this.#text, this.#plan, this.#comments] = [text, plan, comments];
    const inUse = plan.hasMoves ? text + fingerprint(plan.after) : "";
    while (inUse.includes(this.#prefix)) this.#prefix += "x";
  }

  /** A placeholder for the old item at `index` of a region, whose comments come along. */
  placeholder(region: Region, index: number, write: WriteValue): string {
    if (!this.#surroundings.has(region.items))
      this.#surroundings.set(region.items, readSurroundings(this.#text, region, this.#comments).around);
    return `${this.#prefix}${this.#values.push({ ...this.#surroundings.get(region.items)![index]!, write }) - 1}x`;
  }

  /** What to print for a new entry: its value, with each moved value in it replaced as `relocate` says. */
  entry(
    holder: Collection,
    key: string,
    relocate: Relocate,
    source = this.#plan.sourceOf(holder, key),
  ): unknown {
    const target = entryOf(holder, key);
    return (source && relocate(source, target)) ?? this.within(target.value, relocate, source?.value);
  }

  /** The same for what is within a value. `old` is what the value has moved from. It returns `value` if nothing has moved. */
  within(value: unknown, relocate: Relocate, old?: unknown): unknown {
    const [holder, oldHolder] = [untagged(value), untagged(old)];
    if (!this.#plan.hasMoves || !isCollection(holder)) return value;
    const isSameKind = isCollection(oldHolder) && Array.isArray(oldHolder) === Array.isArray(holder);
    const origins =
      isSameKind && Array.isArray(holder) ? this.#plan.items(oldHolder as unknown[], holder) : undefined;
    const copy = withLayout(Array.isArray(holder) ? [] : {}, layoutOf(holder)) as Fields;
    let hasMoved = false;
    for (const [key, item] of Object.entries(holder)) {
      const oldKey = origins ? String(origins[Number(key)]) : key;
      const source = isSameKind && Object.hasOwn(oldHolder, oldKey) ? entryOf(oldHolder, oldKey) : undefined;
      setOwn(copy, key, this.entry(holder, key, relocate, source));
      hasMoved ||= !Object.is(copy[key], item);
    }
    if (!hasMoved) return value;
    return value instanceof YamlTagged ? new YamlTagged(value.tag, copy) : copy;
  }

  #fillLine(before: string, index: number, after: string): string {
    const { leading, beforeComma = "", trailing, write } = this.#values[index]!;
    const indent = indentOf(before);
    const oldIndent = indentOf(leading.slice(leading.lastIndexOf("\n") + 1));
    const above = reindent(leading.trim(), oldIndent, indent);
    const comment = trailing.trimEnd();
    // A comment can only end the line, so where more follows it goes above.
    const endsLine = /^,?$/.test(after);
    const lines = [above, beforeComma.trim(), endsLine ? "" : comment.trim()]
      .filter(Boolean)
      .map((line) => `${indent}${line}\n`);
    const value = write(before);
    return (
      lines.join("") +
      (/^(?:\n|$)/.test(value) ? before.trimEnd() : before) +
      value +
      after +
      (endsLine ? comment : "")
    );
  }

  /** Replaces every placeholder, with the quotes that a printer gave it, by its value and comments. */
  fill(text: string): string {
    if (this.#values.length === 0) return text;
    const line = new RegExp(`(?<![^\\n])([^\\n]*?)(["']?)${this.#prefix}(\\d+)x\\2([^\\n]*)`, "g");
    const filled = text.replace(line, (_, before, _quote, index, after) =>
      this.#fillLine(before, Number(index), after),
    );
    return filled === text ? text : this.fill(filled);
  }
}
