import type { Request } from "./types.js";

/** The options of the document library. A tab is hard to type, so it has a name. */
export function optionsOf({
  delimiter,
  keepFormulas,
  header,
  remove,
  columns,
  crlf,
  extensions: _,
  ...same
}: Request) {
  return {
    ...same,
    header: header === "false" ? false : header === "true" || header?.split(","),
    escapeFormulas: !keepFormulas,
    delimiter: delimiter === "tab" || delimiter === "\\t" ? "\t" : delimiter,
    remove: remove && [remove].flat().join(),
    columns: columns?.split(","),
    newline: crlf ? ("\r\n" as const) : undefined,
  };
}
