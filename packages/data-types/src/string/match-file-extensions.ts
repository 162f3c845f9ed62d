import { expectArgument } from "../value/expect-argument.js";
import { pathText } from "./path-text.js";

/**
 * Tells whether a path ends in one of the extensions, in any case. Their first dot is optional.
 *
 * @example
 * ```ts
 * matchFileExtensions("Site.TAR.GZ", ["md", ".tar.gz"]); // => true
 * ```
 */
export function matchFileExtensions(path: string | URL, extensions: readonly string[]): boolean {
  const name = pathText(path).toLowerCase();
  expectArgument(
    Array.isArray(extensions) && extensions.every((item) => typeof item === "string"),
    "a list of extensions",
  );
  return extensions.some((extension: string) => name.endsWith(extension.toLowerCase().replace(/^\.?/, ".")));
}
