import { isSundryError, SundryError } from "@sundry/core";
import { invalidOption, isUrl, optionsObject, quote } from "@sundry/core/internal";
import { pathText } from "../../string/path-text.js";
import { expectArgument } from "../../value/expect-argument.js";
import type { DecodeYamlOptions } from "../yaml/read-documents.js";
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
  const { filePath } = optionsObject(options);
  if (filePath === undefined) throw invalidOption("filePath", filePath, "the file's path");
  expectArgument(!isUrl(content), "the file's content, not its URL");
  const format = formatFromPath(filePath);
  return inFile(pathText(filePath), () => decode(content, format === "json" ? "jsonc" : format, options));
}

/** Has the errors of `work` name the file whose content it reads. */
export function inFile<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!isSundryError(error) || error.code === "INVALID_OPTION") throw error;
    throw new SundryError(error.code, `In ${quote(path)}: ${error.message}`, {
      ...error,
      cause: error.cause,
    });
  }
}
