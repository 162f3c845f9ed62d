import { type DecodeTextOptions, filePath } from "@sundry/core";
import { invalidOption, loadText, textOptionNames, toText } from "@sundry/core/internal";
import { checkOptions } from "../value/check-options.js";
import { type PathOptions, pathOptionNames, resolveLocalPath } from "./resolve-local-path.js";

export interface ReadFileOptions extends PathOptions, DecodeTextOptions {
  /** Default: `text`, in the encoding that is detected or given. */
  readonly as?: "text" | "bytes" | undefined;
}

/**
 * Reads a file as text or bytes. It does not decode the data in it: `decodeFile` does.
 *
 * @throws `IO`; `INVALID_INPUT` for text whose encoding cannot be told.
 * @example
 * ```ts
 * const text = readFile("package.json");
 * ```
 */
export function readFile(
  path: string | URL,
  options: ReadFileOptions & { readonly as: "bytes" },
): Uint8Array<ArrayBuffer>;
export function readFile(
  path: string | URL,
  options?: ReadFileOptions & { readonly as?: "text" | undefined },
): string;
export function readFile(path: string | URL, options?: ReadFileOptions): string | Uint8Array<ArrayBuffer>;
export function readFile(path: string | URL, options?: ReadFileOptions): string | Uint8Array<ArrayBuffer> {
  const settings = checkOptions(options, () => ({ ...pathOptionNames(), ...textOptionNames(), as: "" }));
  const { as = "text" } = settings;
  if (as !== "text" && as !== "bytes") throw invalidOption("as", as, '"text" or "bytes"');
  const bytes = loadText(filePath(resolveLocalPath(path, settings))) as Uint8Array;
  return as === "text" ? toText(bytes, settings).text : new Uint8Array(bytes);
}
