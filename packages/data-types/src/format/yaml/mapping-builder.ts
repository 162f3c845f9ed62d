import { setOwn } from "@sundry/core/internal";
import { withLayout } from "../../value/layout.js";
import { isRetyped } from "./print-string.js";

/** What the layout remembers of a scalar that had no quotes and no tag, if the encoder would write it in another way. */
export function spellingOf(source: string, value: unknown): string | undefined {
  if (typeof value === "string") return isRetyped(value) ? `:${value}` : undefined;
  // Only a number that means the same under every version of YAML's rules, or is kept for the readers that differ.
  const isOdd = typeof value === "number" && source !== String(value);
  return isOdd && Number(source) === value && !/^0b/i.test(source) ? source : undefined;
}

/** Builds the object of a mapping, with a layout where JavaScript alone would lose an order or a spelling. */
export class MappingBuilder {
  readonly #record: Record<string, unknown> = {};
  #keys: Map<string, boolean> | undefined;
  #numerals: Map<string, string> | undefined;

  has(name: string): boolean {
    return name in this.#record && Object.hasOwn(this.#record, name);
  }

  /** `isBare` tells that the key had no quotes, and would be given them. */
  add(name: string, isBare: boolean, value: unknown, spelling: string | undefined): void {
    if (!this.#keys && (isBare || spelling || (name.charCodeAt(0) <= 0x39 && /^\d+$/.test(name))))
      this.#keys = new Map(Object.keys(this.#record).map((key) => [key, false]));
    this.#keys?.set(name, isBare);
    if (spelling) this.#numerals = (this.#numerals ?? new Map()).set(name, spelling);
    else this.#numerals?.delete(name);
    if (name === "__proto__") setOwn(this.#record, name, value);
    else this.#record[name] = value;
  }

  finish(): Record<string, unknown> {
    const [keys, numerals] = [this.#keys, this.#numerals];
    return keys ? withLayout(this.#record, { keys, ...(numerals && { numerals }) }) : this.#record;
  }
}
