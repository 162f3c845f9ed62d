import { setOwn } from "@sundry/core/internal";

/** A row of a table, keyed by its column names. */
export type CsvRecord = Readonly<Record<string, string>>;

/** Gives a function that makes the frozen records of one table. `names` may be longer than `cells`. */
export function recordMaker(): (cells: readonly string[], names: readonly string[]) => CsvRecord {
  let first: CsvRecord | undefined;
  let isRisky = false;
  return (cells, names) => {
    // V8 turns an object that is given many keys one by one into a slow dictionary, unless a living object
    // already has that shape. `fromEntries` makes one.
    if (!first) {
      isRisky = names.includes("__proto__");
      first = Object.fromEntries(cells.map((cell, index) => [names[index]!, cell]));
      return Object.freeze(first);
    }
    const record: Record<string, string> = {};
    if (isRisky)
      for (let index = 0; index < cells.length; index++) setOwn(record, names[index]!, cells[index]!);
    else for (let index = 0; index < cells.length; index++) record[names[index]!] = cells[index]!;
    return Object.freeze(record);
  };
}
