/** What is wrong with a row. The first two are repaired; any other ends the scan. */
export interface Fault {
  readonly kind: "spacedQuote" | "textAfterQuote" | "openQuote" | "misplacedQuote" | "tooLong";
  readonly line: number;
}

export interface Row {
  /** As written, without its line end. */
  text: string;
  /** The line on which the row starts. */
  readonly line: number;
  /** The first fault of each kind. */
  faults: Fault[] | undefined;
  /** Whether an unquoted cell holds a quote, as `5" pipe` does. That quote is text. */
  hasBareQuote: boolean;
  /** After a fault that ends the scan, the cells before the fault and an empty one. */
  readonly cells: string[];
}

/** Whether a row has a fault that cannot be repaired. */
export function endsScan({ faults }: Row): boolean {
  const kind = faults?.at(-1)?.kind;
  return kind === "openQuote" || kind === "misplacedQuote" || kind === "tooLong";
}

/** Whether a cell holds more than white space, or the Ctrl-Z with which DOS ends a file. */
function isFilled(cell: string): boolean {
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
