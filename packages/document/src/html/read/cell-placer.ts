// HTML Standard, 4.9.12: "Processing model" of tables.
import type { Attributes } from "./tokenize-html.js";

const MAX_COLUMN_SPAN = 1000;

/** Finds the columns of the cells of one row group, past those that span from the left or from above. */
export class CellPlacer {
  hasSpan = false;
  /** For each column, the first row that no cell above reaches into. */
  readonly #freeFrom: number[] = [];
  #row = 0;
  #column = 0;

  startRow(): void {
    this.#row++;
    this.#column = 0;
  }

  place({ colspan = "", rowspan = "" }: Attributes): number {
    while ((this.#freeFrom[this.#column] ?? 0) > this.#row) this.#column++;
    const column = this.#column;
    // Spans stop at this column, so that few bytes cannot ask for a vast table.
    const across = Math.max(Math.min(Number.parseInt(colspan, 10) || 1, MAX_COLUMN_SPAN - column), 1);
    const down = Number.parseInt(rowspan, 10);
    const spansRows = (down === 0 || down > 1) && column < MAX_COLUMN_SPAN;
    if (spansRows)
      for (let at = column; at < column + across; at++) this.#freeFrom[at] = this.#row + (down || Infinity);
    this.hasSpan ||= across > 1 || spansRows;
    this.#column += across;
    return column;
  }
}
