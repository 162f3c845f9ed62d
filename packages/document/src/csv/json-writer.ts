import { invalidOption, optionsObject } from "@sundry/core/internal";
import type { CsvOptions } from "./settings/options.js";

export interface CsvToJsonOptions extends CsvOptions {
  /** Spaces for each level, from 0 (one line) to 10. Default: 2. */
  readonly indent?: number | undefined;
}

/** Writes rows as an array of objects. It does so by hand, since an object would move `2024` to the front. */
export function jsonWriter(options: CsvToJsonOptions | undefined) {
  const { indent = 2 } = optionsObject(options);
  if (!Number.isInteger(indent) || indent < 0 || indent > 10)
    throw invalidOption("indent", indent, "a whole number from 0 to 10");
  const [top, outer, inner] = [0, 1, 2].map((depth) => (indent ? `\n${" ".repeat(indent * depth)}` : ""));
  const keys: string[] = [];
  let lead = "[";
  return {
    row(cells: readonly string[], names: readonly string[]): string {
      while (keys.length < cells.length)
        keys.push(
          `${keys.length > 0 ? "," : ""}${inner}${JSON.stringify(names[keys.length])}:${indent ? " " : ""}`,
        );
      let text = `${lead}${outer}{`;
      for (const [index, cell] of cells.entries()) text += keys[index] + JSON.stringify(cell);
      lead = ",";
      return `${text}${outer}}`;
    },
    end: () => (lead === "[" ? "[]" : `${top}]`),
  };
}
