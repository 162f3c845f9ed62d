import { advised, quote, wordedError } from "@sundry/core/internal";
import { decodeUtf8 } from "../../bytes/utf8.js";
import type { Task } from "../../task/task.js";
import { guessWarner, legacyDecoder } from "../entry/legacy-names.js";
import type { ListOptions } from "../entry/types.js";

/**
 * A TAR does not say how its names are encoded. Valid UTF-8 is taken as that; other bytes are read in
 * `nameEncoding`, or else become replacement characters.
 */
export function tarNameDecoder(task: Task<ListOptions>): (bytes: Uint8Array) => string {
  const { nameEncoding } = task.options;
  const fallback = legacyDecoder(nameEncoding ?? "utf-8", false);
  const warn = guessWarner(task);
  const spellings = new Map<string, string>();
  return (bytes) => {
    const exact = decodeUtf8(bytes);
    if (exact !== undefined) return exact;
    const name = fallback(bytes);
    if (nameEncoding === undefined) warn(name);
    // Two names that turn into the same one would make one file replace the other.
    const spelling = bytes.join();
    if ((spellings.get(name) ?? spelling) !== spelling) {
      throw wordedError(
        "INVALID_INPUT",
        advised(
          `Cannot read the TAR archive: two different names both read as ${quote(name)}.`,
          'Pass their nameEncoding, such as "gbk".',
        ),
        { reason: "unknown-name-encoding", option: "nameEncoding", choices: ["gbk"], entry: name },
      );
    }
    spellings.set(name, spelling);
    return name;
  };
}
