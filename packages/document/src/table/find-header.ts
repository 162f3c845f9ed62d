const MAX_TITLE_ROWS = 10;

const isFilled = (cell: string) => cell.trim() !== "";

export const isBlank = (row: readonly string[]) => !row.some(isFilled);

/**
 * The index of the header, or -1 when every row is blank. Rows with only a first cell are titles when a row
 * that fills several follows them, has a row of its own below it, and does not start with a number.
 */
export function findHeader(rows: readonly (readonly string[])[]): number {
  const filled: number[] = [];
  for (let index = 0; index < rows.length && filled.length < MAX_TITLE_ROWS + 2; index++) {
    if (!isBlank(rows[index]!)) filled.push(index);
  }
  const candidate = filled.slice(0, -1).find((index) => !isBlank(rows[index]!.slice(1)));
  const startsWithNumber = candidate !== undefined && /^\s*[-+$€£]?\s*\d[\d. ]*$/.test(rows[candidate]![0]!);
  return (startsWithNumber ? undefined : candidate) ?? filled[0] ?? -1;
}
