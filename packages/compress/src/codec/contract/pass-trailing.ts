import type { ByteReader } from "../../bytes/byte-reader.js";
import type { ReadOptions } from "../../task/options.js";

/** Other bytes follow a stream. They may be a member whose header is damaged, so only the caller can let them go. */
export function passTrailing(reader: ByteReader, { ignoreTrailing, onWarning }: ReadOptions): void {
  if (ignoreTrailing !== true)
    throw reader.error(
      "INVALID_INPUT",
      "other bytes follow its end (pass ignoreTrailing if they do not matter)",
    );
  onWarning?.("Passed over other bytes after the compressed data.");
}
