import { isUrl } from "@sundry/core/internal";
import type { Task } from "./task.js";

/** The last part of the input's path, or the name of a `File`. Other inputs give an empty string. */
export function sourceName({ source }: Task): string {
  // A URL that does not decode has failed to open before this.
  const path = isUrl(source) ? decodeURIComponent(source.pathname) : (Object(source).name ?? source);
  return typeof path === "string" ? path.split(/[\\/]/).at(-1)! : "";
}
