import { openLogFile, platform } from "#platform";
import { richFormat } from "../format/rich-format.js";
import { textFormat } from "../format/text-format.js";
import { rankOf } from "../record/level.js";
import type { LogRecord } from "../record/log-record.js";
import type { FileSettings, Sink } from "../sink/types.js";
import { plainText } from "../text/line.js";
import type { Layout } from "./options.js";
import { ownRecord, reportFailure } from "./report-failure.js";
import { type Serializer, serializerOf } from "./serializer.js";

export const mayWait = ({ buffer }: Pick<Layout, "buffer">, { level }: LogRecord) =>
  buffer && rankOf(level) < rankOf("warning");

/** A layout in the thread that set it up. Only there can it have the caller's own serializer. */
export interface OwnLayout extends Layout {
  readonly serializer?: Serializer | undefined;
}

const jsonFormat = ({ serializer, serialize }: OwnLayout) => serializer ?? serializerOf(serialize);

/** A record as a file has it. */
export function fileFormat(layout: OwnLayout): (record: LogRecord) => string {
  const text = textFormat(layout.verbose);
  return jsonFormat(layout) ?? ((record) => plainText(text(record)));
}

export function consoleSink(layout: OwnLayout): Sink {
  const { rich, verbose } = layout;
  const format = rich ? richFormat(verbose) : (jsonFormat(layout) ?? textFormat(verbose));
  return { write: (record) => platform.print(format(record), record.level, mayWait(layout, record)) };
}

export function fileSink(
  layout: OwnLayout,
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
