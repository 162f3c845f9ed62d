import { isSundryError } from "@sundry/core";
import { invalidOption, isUrl, located, quote, wordedError } from "@sundry/core/internal";
import { pathText } from "../../string/path-text.js";
import { checkOptions } from "../../value/check-options.js";
import { expectArgument } from "../../value/expect-argument.js";
import { type DecodeYamlOptions, decodeYamlOptionNames } from "../yaml/read-documents.js";
import { decode } from "./decode.js";
import { formatFromPath } from "./format-from-path.js";

export interface DecodeFileOptions extends DecodeYamlOptions {
  /** Its suffix gives the format, and errors name it. */
  readonly filePath: string | URL;
}

/**
 * Decodes the content of a file that is already read, in the format that its suffix names. It does no I/O.
 * A `.json` file may have comments and trailing commas.
 *
 * @throws What the format's decoder throws.
 * @example
 * ```ts
 * decodeFile("port: 80", { filePath: "config.yml" }); // => { port: 80 }
 * ```
 */
export function decodeFile(content: string | Uint8Array | ArrayBuffer, options: DecodeFileOptions): unknown {
  const settings = checkOptions(options, () => ({ ...decodeYamlOptionNames(), filePath: "filename path" }));
  const { filePath } = settings;
  if (filePath === undefined) throw invalidOption("filePath", filePath, "the file's path");
  expectArgument(!isUrl(content), "the file's content, not its URL");
  const format = formatFromPath(filePath);
  return inFile(pathText(filePath), () => decode(content, format === "json" ? "jsonc" : format, settings));
}

/** Has the errors of `work` name the file whose content it reads. */
export function inFile<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!isSundryError(error) || error.code === "INVALID_OPTION") throw error;
    throw wordedError(error.code, located(`In ${quote(path)}: `, error), { ...error, cause: error.cause });
  }
}
