/** What is wrong with a row. The first two are repaired; any other ends the scan. */
export interface Fault {
  readonly kind: "spacedQuote" | "textAfterQuote" | "openQuote" | "misplacedQuote" | "tooLong";
  readonly line: number;
}

export interface Row {
  /** As written, without its line end. */
  text: string;
  /** Where the row starts in the text that was scanned, and on which line. */
  readonly start: number;
  readonly line: number;
  /** The first fault of each kind. */
  faults: Fault[] | undefined;
  /** Whether an unquoted cell holds a quote, as `5" pipe` does. That quote is text. */
  hasBareQuote: boolean;
  /** Whether a quoted cell holds a line end. */
  spansLines: boolean;
  /** After a fault that ends the scan, the cells before the fault and an empty one. */
  readonly cells: string[];
}

/** Whether a row has a fault that cannot be repaired. */
export function endsScan({ faults }: Row): boolean {
  const kind = faults?.at(-1)?.kind;
  return kind === "openQuote" || kind === "misplacedQuote" || kind === "tooLong";
}

/** Whether a cell holds more than white space, or the Ctrl-Z with which DOS ends a file. */
export function isFilled(cell: string): boolean {
  const first = cell.charCodeAt(0);
  return (first > 0x20 && first < 0x80) || /[^\s\x1a]/.test(cell);
}

/** The number of cells, less the empty ones at the end. */
export function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex(isFilled) + 1;
}

/** Whether a row holds nothing. Spaces in quotes are there on purpose, so they count as something. */
export function isBlank(row: Row): boolean {
  if (row.cells.some(isFilled) || endsScan(row)) return false;
  return !row.text.includes('"') || row.cells.every((cell) => cell === "");
}

/**
 * Whether two stray quotes seem to have made one row of several: each of its lines is as wide as a row, and has
 * words in several cells. Commas in a quoted cell do that by chance, so without tabs it takes ditto marks: quotes
 * that are a whole cell.
 */
export function joinsRows({ spansLines, text, cells }: Row, delimiter: string): boolean {
  if (!spansLines || cells.length < 2 || text.split('"').length !== 3) return false;
  const lines = text.split(/\r\n?|\n/).map((line) => line.split(delimiter));
  const isRow = (line: string[]) =>
    line.length === cells.length && line.filter((cell) => /[\p{L}\p{N}]/u.test(cell)).length > 1;
  if (!lines.every(isRow)) return false;
  return delimiter === "\t" || (lines[0]!.includes('"') && lines.at(-1)!.includes('"'));
}
