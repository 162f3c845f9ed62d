import type { BinaryInput } from "@sundry/core";
import { decodeTextStream, openInput, toText, warnOfFileName } from "@sundry/core/internal";
import { Warnings } from "../conversion/warnings.js";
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
  warnOfFileName(source, settings);
  const warnings = new Warnings(settings);
  const reader = new CsvReader(settings, new WarningLog(warnings, settings.strict));
  if (typeof source === "string") return yield { reader, rows: reader.read(toText(source).text, true) };
  const input = await openInput(source);
  try {
    for await (const text of decodeTextStream(input.chunks(), settings))
      yield { reader, rows: reader.read(text, false) };
    yield { reader, rows: reader.read("", true) };
  } finally {
    await input.close();
  }
}
