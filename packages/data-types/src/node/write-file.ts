import { asBytes, ioError, quote } from "@sundry/core/internal";
import { replaceFileSync } from "@sundry/core/internal/node";
import type { DataFormat } from "../format/any/data-format.js";
import { encode } from "../format/any/encode.js";
import { formatFromPath, holdsOnlyAttributes } from "../format/any/format-from-path.js";
import { type EncodeJsonOptions, encodeJsonOptionNames } from "../format/json/encode-json.js";
import { checkOptions } from "../value/check-options.js";
import { expectArgument } from "../value/expect-argument.js";
import { type PathOptions, pathOptionNames, resolveLocalPath } from "./resolve-local-path.js";

export interface WriteFileOptions extends PathOptions, EncodeJsonOptions {
  /** Default: by the path's suffix. */
  readonly format?: DataFormat | undefined;
}

/**
 * Writes a file and gives its absolute path. Strings and bytes are written as they are, and other values in the
 * format of the suffix, JSON with an indent of 2. It makes the folders, and replaces a file in one step, keeping
 * its mode and owner, and following a symbolic link.
 *
 * @throws `IO`, or what the encoder throws. The old file is then whole.
 * @example
 * ```ts
 * writeFile("out/config.yaml", { port: 80 });
 * ```
 */
export function writeFile(path: string | URL, value: unknown, options?: WriteFileOptions): string {
  const settings = checkOptions(options, () => ({
    ...pathOptionNames(),
    ...encodeJsonOptionNames(),
    format: "",
  }));
  const target = resolveLocalPath(path, settings);
  const { format = formatFromPath(target), indent = 2 } = settings;
  const content =
    typeof value === "string"
      ? value
      : (asBytes(value) ??
        encode(value, format, { ...settings, indent, attributesOnly: holdsOnlyAttributes(target) }) +
          (format.startsWith("json") ? "\n" : ""));
  expectArgument(!/[/\\]$/.test(String(path)), "a file's path, not a folder's");
  expectArgument(
    typeof content !== "string" || !/\p{Cs}/u.test(content),
    "text with no half of a surrogate pair",
  );
  try {
    replaceFileSync(target, content);
  } catch (cause) {
    throw ioError(`write ${quote(target)}`, cause);
  }
  return target;
}
