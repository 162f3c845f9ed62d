import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { WarningOptions } from "@sundry/core";
import { invalidArgument, isUrl, type OptionNames } from "@sundry/core/internal";
import { checkOptions } from "../value/check-options.js";

export interface PathOptions extends WarningOptions {
  /** The folder that a relative path starts from. Default: the working directory. */
  readonly tld?: string | URL | undefined;
}

export const pathOptionNames = (): OptionNames<PathOptions> => ({ tld: "cwd base root" });

function localPath(path: string | URL): string {
  if (isUrl(path) && path.protocol === "file:" && !path.host) return fileURLToPath(path);
  if (typeof path === "string" && path !== "" && !path.includes("\0")) return path;
  throw invalidArgument(path, "a path or a local file: URL");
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
  return resolve(localPath(checkOptions(options, pathOptionNames).tld ?? "."), localPath(path));
}
