import { setOwn } from "@sundry/core/internal";
import { isPlainObject } from "../../value/is-plain-object.js";
import { layoutOf, withLayout } from "../../value/layout.js";
import { numeralAt } from "../../value/numerals.js";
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
  /** After a `<<`, the keys that did not come by one. A merged key may be replaced, and these may not. */
  #ownKeys: Set<string> | undefined;

  #has(name: string): boolean {
    return name in this.#record && Object.hasOwn(this.#record, name);
  }

  /** Call it for each of the mapping's own keys. Returns false if the key is repeated. */
  claim(name: string): boolean {
    if (!this.#ownKeys) return !this.#has(name);
    const isNew = !this.#ownKeys.has(name);
    this.#ownKeys.add(name);
    return isNew;
  }

  /** Adds the keys that are still missing, from the value of a `<<`. Returns false unless that is a mapping or a list of them. */
  merge(value: unknown): boolean {
    const sources: unknown[] = Array.isArray(value) ? value : [value];
    if (!sources.every(isPlainObject)) return false;
    this.#ownKeys ??= new Set(Object.keys(this.#record));
    for (const source of sources) {
      const written = layoutOf(source)?.keys;
      for (const name of written?.keys() ?? Object.keys(source)) {
        if (this.#has(name)) continue;
        this.add(name, written?.get(name) ?? false, source[name], written && numeralAt(source, name));
      }
    }
    return true;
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
