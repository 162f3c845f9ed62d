import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { SundryError } from "@sundry/core";
import { describeValue, isUrl, optionsObject } from "@sundry/core/internal";

export interface PathOptions {
  /** The folder that a relative path starts from. Default: the working directory. */
  readonly tld?: string | URL | undefined;
}

function localPath(path: string | URL): string {
  if (isUrl(path) && path.protocol === "file:" && !path.host) return fileURLToPath(path);
  if (typeof path === "string" && path !== "" && !path.includes("\0")) return path;
  throw new SundryError("INVALID_INPUT", `Expected a path or a local file: URL, not ${describeValue(path)}.`);
}

/**
 * Makes a path absolute. The file need not exist.
 *
 * @throws `INVALID_INPUT` for an empty path or a URL that is not a local file's.
 * @example
 * ```ts
 * const path = resolveLocalPath("app.yaml", { tld: "config" });
 * ```
 */
export function resolveLocalPath(path: string | URL, options?: PathOptions): string {
  return resolve(localPath(optionsObject(options).tld ?? "."), localPath(path));
}
