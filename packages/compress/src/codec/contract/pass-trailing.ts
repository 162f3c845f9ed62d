import { advisedInBrackets, warn, wordedError } from "@sundry/core/internal";
import type { ByteReader } from "../../bytes/byte-reader.js";
import { cannotRead } from "../../bytes/read-error.js";
import type { ReadOptions } from "../../task/options.js";

/** Other bytes follow a stream. They may be a member whose header is damaged, so only the caller can let them go. */
export function passTrailing({ subject, position }: ByteReader, options: ReadOptions): void {
  const reason = "trailing-bytes";
  if (options.ignoreTrailing !== true)
    throw wordedError(
      "INVALID_INPUT",
      advisedInBrackets(
        `${cannotRead(subject)}: other bytes follow its end`,
        "pass ignoreTrailing if they do not matter",
      ),
      { reason, option: "ignoreTrailing", entry: subject.entry, offset: position },
    );
  warn(options, { reason, message: "Passed over other bytes after the compressed data." });
}
