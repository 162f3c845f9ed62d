import { SundryError } from "@sundry/core";
import { createDecoder, decodeWhole, quote } from "@sundry/core/internal";
import { decodeUtf8 } from "../../bytes/utf8.js";

/**
 * A TAR does not say how its names are encoded. Valid UTF-8 is taken as that; other bytes are read in
 * `nameEncoding`, or else become replacement characters.
 */
export function tarNameDecoder(nameEncoding = "utf-8"): (bytes: Uint8Array) => string {
  const fallback = createDecoder(nameEncoding, "nameEncoding", false);
  const spellings = new Map<string, string>();
  return (bytes) => {
    const exact = decodeUtf8(bytes);
    if (exact !== undefined) return exact;
    const name = decodeWhole(fallback, bytes.slice());
    // Two names that turn into the same one would make one file replace the other.
    const spelling = bytes.join();
    if ((spellings.get(name) ?? spelling) !== spelling) {
      throw new SundryError(
        "INVALID_INPUT",
        `Cannot read the TAR archive: two different names both read as ${quote(name)}. Pass their nameEncoding, such as "gbk".`,
        { entry: name },
      );
    }
    spellings.set(name, spelling);
    return name;
  };
}
