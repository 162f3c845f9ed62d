import { CellPlacer } from "../html/read/cell-placer.js";
import { parseStyle } from "../html/read/inline-style.js";
import type { Attributes } from "../html/read/tokenize-html.js";
import { type Block, printBlocksInCell, printed } from "../markdown/print/blocks.js";
import { type Alignment, printTable } from "../markdown/print/print-table.js";

interface Cell {
  readonly isHeader: boolean;
  readonly attributes: Attributes;
  readonly blocks: Block[];
}

interface Row {
  readonly section: { readonly name: string };
  readonly cells: Cell[];
}

const isCode = ({ blocks }: Cell) => blocks.length === 1 && blocks[0]!.kind === "code";

/** Highlighters such as Pygments, Chroma and Rouge put a listing's line numbers in a cell beside it. */
const isNumberedListing = (cells: readonly Cell[]) =>
  cells.length === 2 && cells.every(isCode) && /^```\S*\n[\d\s]+```$/.test(cells[0]!.blocks[0]!.print());

function alignmentOf({ align = "", style = "" }: Attributes): Alignment {
  const given = [style && parseStyle(style).declarations["text-align"], align.toLowerCase()];
  return given.find((side) => /^(?:left|center|right)$/.test(side ?? "")) as Alignment;
}

export interface TableContext {
  readonly isInTable: boolean;
  onSpan(): void;
  /** Called with the empty cells that the table has needed so far. */
  checkPadding(count: number): void;
}

/** Gives each cell its column, with holes where others span. */
function placeCells(
  rows: readonly Row[],
  context: TableContext,
): { grid: (Cell | undefined)[][]; width: number } {
  let placer = new CellPlacer();
  let [width, count] = [0, 0];
  const grid = rows.map(({ section, cells }, row) => {
    if (section !== rows[row - 1]?.section) placer = new CellPlacer();
    placer.startRow();
    const placed: Cell[] = [];
    for (const cell of cells) {
      const column = placer.place(cell.attributes);
      placed[column] = cell;
      width = Math.max(width, column + 1);
      context.checkPadding(width * row + column - count++);
    }
    if (placer.hasSpan) context.onSpan();
    return placed;
  });
  context.checkPadding(width * rows.length - count);
  return { grid, width };
}

export class TableBuilder {
  readonly #rows: Row[] = [];
  readonly #isPresentation: boolean;
  #section = { name: "tbody" };

  constructor({ role }: Attributes) {
    this.#isPresentation = role === "presentation" || role === "none";
  }

  startSection(name: string): void {
    this.#section = { name };
  }

  startRow(): void {
    this.#rows.push({ section: this.#section, cells: [] });
  }

  /** Gives the list for the cell's content. */
  startCell(name: string, attributes: Attributes): Block[] {
    const blocks: Block[] = [];
    this.#rows.at(-1)!.cells.push({ isHeader: name === "th", attributes, blocks });
    return blocks;
  }

  /** A table, or the content of its cells where it only lays out a page. `hasTable` says that a cell holds one. */
  finish(hasTable: boolean, context: TableContext): Block[] {
    const order = ({ section }: Row) => ["thead", "tbody", "tfoot"].indexOf(section.name);
    const rows = this.#rows.filter(({ cells }) => cells.length > 0).sort((a, b) => order(a) - order(b));
    const cells = rows.flatMap((row) => row.cells);
    // A file's name may stand above the listing.
    if (cells.length <= 3 && isNumberedListing(cells.slice(-2)))
      return cells.toSpliced(-2, 1).flatMap(({ blocks }) => blocks);
    const isOneColumn = cells.length === rows.length;
    const holdsPage =
      hasTable ||
      cells.some(
        ({ blocks }) => blocks.length > 1 && (isOneColumn || blocks.some(({ kind }) => kind === "heading")),
      );
    const [first] = rows;
    const hasHeaders = first?.section.name === "thead" || cells.some(({ isHeader }) => isHeader);
    if (!first || this.#isPresentation || (holdsPage && !hasHeaders))
      return cells.flatMap(({ blocks }) => blocks);

    const { grid, width } = placeCells(rows, context);
    const columns = Array.from({ length: width }, (_, column) => column);
    const texts = grid.map((row) => columns.map((column) => printBlocksInCell(row[column]?.blocks ?? [])));
    const alignments = columns.map(
      (column) =>
        alignmentOf(grid[0]![column]?.attributes ?? {}) ?? alignmentOf(grid[1]?.[column]?.attributes ?? {}),
    );
    const inCell = context.isInTable
      ? texts.map((row) => `<tr><td>${row.join("</td><td>")}</td></tr>`).join("")
      : "";
    // GFM has no table without a header, and data is not made into one.
    const isHeaderRow =
      first.section.name === "thead" ||
      (first.cells.some(({ isHeader }) => isHeader) &&
        first.cells.every(({ isHeader, blocks }) => isHeader || blocks.length === 0));
    if (!isHeaderRow) texts.unshift(columns.map(() => ""));
    return [printed({ kind: "table" }, printTable(texts, alignments), `<table>${inCell}</table>`)];
  }
}
