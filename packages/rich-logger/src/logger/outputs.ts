import { openLogFile, platform } from "#platform";
import { jsonLine } from "../format/json-format.js";
import { richFormat } from "../format/rich-format.js";
import { textFormat } from "../format/text-format.js";
import { rankOf } from "../record/level.js";
import type { LogRecord } from "../record/log-record.js";
import type { FileSettings, Sink } from "../sink/types.js";
import { plainText } from "../text/line.js";
import type { Layout } from "./options.js";
import { ownRecord, reportFailure } from "./report-failure.js";

export const mayWait = ({ buffer }: Pick<Layout, "buffer">, { level }: LogRecord) =>
  buffer && rankOf(level) < rankOf("warning");

/** A record as a file has it. */
export function fileFormat({ serialize, verbose }: Layout): (record: LogRecord) => string {
  const text = textFormat(verbose);
  return serialize ? jsonLine : (record) => plainText(text(record));
}

export function consoleSink(layout: Layout): Sink {
  const { rich, serialize, verbose } = layout;
  const format = rich ? richFormat(verbose) : serialize ? jsonLine : textFormat(verbose);
  return { write: (record) => platform.print(format(record), record.level, mayWait(layout, record)) };
}

export function fileSink(
  layout: Layout,
  settings: Pick<FileSettings, "filename" | "folder" | "rotation">,
): Sink & { readonly path: string; close(): void } {
  const format = fileFormat(layout);
  const file = openLogFile({
    ...settings,
    onFailure: reportFailure,
    notice: (text) => format(ownRecord(text)),
  });
  return {
    path: file.path,
    write: (record) => file.write(format(record), record.time, mayWait(layout, record)),
    close: () => file.close(),
  };
}
