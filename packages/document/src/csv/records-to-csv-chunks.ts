import { invalidArgument, iterateStream } from "@sundry/core/internal";
import { checkOptions } from "../conversion/check-options.js";
import { Warnings } from "../conversion/warnings.js";
import { CsvWriter } from "./write/csv-writer.js";
import { fieldsOf } from "./write/fields.js";
import { checkValues, type RecordsToCsvOptions, recordsToCsvOptionNames } from "./write/options.js";

const CHUNK_LENGTH = 32_768;

/**
 * Writes objects, Maps or arrays as CSV, piece by piece and in bounded memory. The columns are `columns`, or else the
 * keys of the first record. Leaving the loop closes the source.
 *
 * @param records An iterable or an async iterable, such as a database cursor or a stream of objects.
 * @throws What `recordsToCsv` throws, and without `columns`, `INVALID_INPUT` for a key that the first record lacks.
 * @example
 * ```ts
 * let csv = "";
 * for await (const chunk of recordsToCsvChunks([{ id: 1 }, { id: 2 }])) csv += chunk;
 * csv; // => "id\n1\n2\n"
 * ```
 */
export async function* recordsToCsvChunks(
  records: Iterable<object> | AsyncIterable<object> | ReadableStream<object>,
  options?: RecordsToCsvOptions,
): AsyncGenerator<string, void, undefined> {
  const isWebStream = typeof Object(records).getReader === "function";
  const isAsync = isWebStream || Symbol.asyncIterator in Object(records);
  if (typeof records !== "object" || !(isAsync || Symbol.iterator in Object(records)))
    throw invalidArgument(records, "a list or a stream of records");
  const settings = checkOptions(options, recordsToCsvOptionNames);
  checkValues(settings);
  const warnings = new Warnings(settings);
  let writer: CsvWriter | undefined;
  let count = 0;
  /** Returns a chunk once one is full. */
  function add(record: object): string {
    const fields = fieldsOf(record, ++count, settings);
    writer ??= new CsvWriter(settings, warnings, fields.keys);
    writer.add(fields);
    return writer.take(CHUNK_LENGTH);
  }
  // A plain loop spares a list an `await` for each record.
  if (isAsync)
    for await (const record of isWebStream ? iterateStream(records as ReadableStream<object>) : records) {
      const chunk = add(record);
      if (chunk) yield chunk;
    }
  else
    for (const record of records as Iterable<object>) {
      const chunk = add(record);
      if (chunk) yield chunk;
    }
  const last = (writer ?? new CsvWriter(settings, warnings, undefined)).end();
  if (last) yield last;
}
