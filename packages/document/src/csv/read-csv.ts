import type { BinaryInput } from "@sundry/core";
import { holdingStream } from "@sundry/core/internal";
import { readBatches } from "./read-batches.js";
import { type CsvRecord, recordMaker } from "./record-maker.js";
import type { CsvOptions } from "./settings/options.js";

async function* records(
  source: BinaryInput | string,
  options: CsvOptions | undefined,
): AsyncGenerator<CsvRecord, void, undefined> {
  const toRecord = recordMaker();
  for await (const { rows, reader } of readBatches(source, options))
    for (const cells of rows) yield toRecord(cells, reader.names);
}

/**
 * Gives the records of `csvToRecords` one by one, in bounded memory. A string is content; `filePath(path)` names
 * a file. Leaving the loop closes the source.
 *
 * @throws What `csvToTable` throws, once the records before the fault have been given.
 * @example
 * ```ts
 * const cities = [];
 * for await (const record of readCsv(new Blob(["id;city\n1;Oslo"]))) cities.push(record.city);
 * cities; // => ["Oslo"]
 * ```
 */
export function readCsv(
  source: BinaryInput | string,
  options?: CsvOptions,
): AsyncGenerator<CsvRecord, void, undefined> {
  return holdingStream(source, records(source, options));
}
