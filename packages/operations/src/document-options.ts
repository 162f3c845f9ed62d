import { listenerFor } from "./advice.js";
import type { Host, Request } from "./types.js";

/** The options of the document library. A tab is hard to type, so it has a name. */
export function optionsOf(request: Request, host: Host) {
  const { delimiter, keepFormulas, header, remove, columns, crlf } = request;
  const { encoding, invalidBytes, headerRow, ignoreQuotes, quote, escape: escapeMark, strict } = request;
  const { path, flatten, bom, select, links, bullets, mail, hidden, baseUrl, rawHtml } = request;
  return {
    ...listenerFor(host),
    ...{ encoding, invalidBytes, headerRow, ignoreQuotes, quote, escape: escapeMark, strict },
    ...{ path, flatten, bom, select, links, bullets, mail, hidden, baseUrl, rawHtml },
    header: header === "false" ? false : header === "true" || header?.split(","),
    escapeFormulas: !keepFormulas,
    delimiter: delimiter === "tab" || delimiter === "\\t" ? "\t" : delimiter,
    remove: remove && [remove].flat().join(),
    columns: columns?.split(","),
    newline: crlf ? ("\r\n" as const) : undefined,
  };
}
