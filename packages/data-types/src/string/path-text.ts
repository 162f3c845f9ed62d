import { isUrl } from "@sundry/core/internal";
import { expectArgument } from "../value/expect-argument.js";

/** A path, or the path of a URL. */
export function pathText(path: string | URL): string {
  expectArgument(typeof path === "string" || isUrl(path), "a path or URL");
  return typeof path === "string" ? path : path.pathname;
}
