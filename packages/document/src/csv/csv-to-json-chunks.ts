import type { BinaryInput } from "@sundry/core";
import { holdingStream } from "@sundry/core/internal";
import { type CsvToJsonOptions, jsonWriter } from "./json-writer.js";
import { readBatches } from "./read-batches.js";

const CHUNK_LENGTH = 65_536;

async function* chunks(
  source: BinaryInput | string,
  options: CsvToJsonOptions | undefined,
): AsyncGenerator<string, void, undefined> {
  const writer = jsonWriter(options);
  let text = "";
  for await (const { rows, reader } of readBatches(source, options)) {
    for (const cells of rows) {
      text += writer.row(cells, reader.names);
      if (text.length < CHUNK_LENGTH) continue;
      yield text;
      text = "";
    }
  }
  yield text + writer.end();
}

/**
 * Gives the text of `csvToJson` piece by piece, in bounded memory. It takes what `readCsv` takes.
 *
 * @throws What `readCsv` throws.
 * @example
 * ```ts
 * let json = "";
 * for await (const chunk of csvToJsonChunks("id\n1", { indent: 0 })) json += chunk;
 * json; // => '[{"id":"1"}]'
 * ```
 */
export function csvToJsonChunks(
  source: BinaryInput | string,
  options?: CsvToJsonOptions,
): AsyncGenerator<string, void, undefined> {
  return holdingStream(source, chunks(source, options));
}
