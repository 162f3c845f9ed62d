import type { TextInput } from "@sundry/core";
import { advised, describeValue, wordedError } from "@sundry/core/internal";
import { readSource } from "../conversion/conversion-result.js";
import { paddingCheck } from "../conversion/padding.js";
import type { Warnings } from "../conversion/warnings.js";
import { CsvReader } from "./reader/csv-reader.js";
import { WarningLog } from "./reader/warning-log.js";
import { type CsvOptions, resolveOptions } from "./settings/options.js";

export interface WholeCsv<Item> {
  /** The names of all columns, those of a long row's extra cells included. */
  readonly names: readonly string[];
  readonly rows: Item[];
  readonly delimiter: string;
  /** The size of the source in bytes. */
  readonly size: number;
  readonly warnings: Warnings;
  /** Throws if this many more empty cells would pass the limit. */
  checkPadding(count: number): void;
}

function refuseAsyncSource(source: unknown): void {
  const { arrayBuffer, getReader, [Symbol.asyncIterator]: iterate } = Object(source);
  if (!(arrayBuffer ?? getReader ?? iterate)) return;
  const problem = `Expected text or bytes, not ${describeValue(source)}, which can only be read asynchronously.`;
  throw wordedError("INVALID_INPUT", advised(problem, "Read a File, a Blob or a stream with readCsv."), {
    reason: "invalid-argument",
  });
}

/** Reads all of a source, and keeps what `convert` makes of each row. */
export function readWhole<Item>(
  source: TextInput,
  options: CsvOptions | undefined,
  convert: (cells: readonly string[], names: readonly string[], line: number) => Item,
): WholeCsv<Item> {
  refuseAsyncSource(source);
  const settings = resolveOptions(options);
  const { text, size, warnings } = readSource(source, "csv", settings);
  const reader = new CsvReader(settings, new WarningLog(warnings, settings.strict));
  const checkTotal = paddingCheck(options ?? {});
  const checkPadding = (count: number) => checkTotal(reader.paddedCells + count);
  const rows: Item[] = [];
  reader.readWhole(text, (cells, line) => {
    if (reader.paddedCells > 0) checkPadding(0);
    rows.push(convert(cells, reader.names, line));
  });
  return {
    names: reader.names,
    rows,
    delimiter: reader.delimiter,
    size,
    warnings,
    checkPadding,
  };
}
