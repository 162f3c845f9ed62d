import type { BinaryInput } from "@sundry/core";
import { decodeTextStream, openInput } from "@sundry/core/internal";
import { guessedEncodingWarning } from "../conversion/conversion-result.js";
import { CsvReader } from "./reader/csv-reader.js";
import { WarningLog } from "./reader/warning-log.js";
import { type CsvOptions, resolveOptions } from "./settings/options.js";

export interface Batch {
  /** Take them all before the next batch. */
  readonly rows: Iterable<string[]>;
  /** Its `names` cover each row once that has been taken. */
  readonly reader: CsvReader;
}

/** Reads a source in bounded memory. A string is content. */
export async function* readBatches(
  source: BinaryInput | string,
  options: CsvOptions | undefined,
): AsyncGenerator<Batch> {
  const settings = resolveOptions(options);
  const log = new WarningLog(settings);
  const reader = new CsvReader(settings, log);
  if (typeof source === "string") return yield { reader, rows: reader.read(source, true) };
  const input = await openInput(source);
  try {
    const onGuess = (encoding: string) => log.warn(guessedEncodingWarning(encoding));
    for await (const text of decodeTextStream(input.chunks(), settings.encoding, onGuess))
      yield { reader, rows: reader.read(text, false) };
    yield { reader, rows: reader.read("", true) };
  } finally {
    await input.close();
  }
}
