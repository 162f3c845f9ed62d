import { UNSAFE_NAME } from "../../archive/entry/new-entry.js";
import type { ArchiveEntry } from "../../archive/entry/types.js";
import { split } from "../shared/follow-path.js";
import { CURED_BY_EXCLUDE } from "../shared/globs.js";
import { extractError } from "./extract-error.js";

export interface NameOptions {
  readonly strip: number;
  readonly stripRoot: boolean;
}

/** On Unix, `a:b.txt` is a name like any other. */
const rootPattern = () =>
  process.platform === "win32" ? /^(?:[a-z]:|[/\\])+/i : /^(?:[a-z]:(?=[/\\])|[/\\])+/i;

/** Windows refuses these, drops a last dot or space, or opens a device or a hidden stream of another file. */
const NOT_ON_WINDOWS =
  /[\0-\x1f<>:"|?*]|[. ]$|^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9¹²³]) *(?:\.|$)/i;

/** The path of an entry below the folder, with slashes. It is empty for the folder itself, and for what `strip` takes whole. */
export function entryPath(info: ArchiveEntry, { strip, stripRoot }: NameOptions): string {
  const name = info.name.replace(rootPattern(), "");
  if (/(?:^|[/\\])\.\.(?:[/\\]|$)|\0/.test(name))
    throw extractError(info, 'its name has ".." or a NUL', UNSAFE_NAME);
  // Some tools give the top folder an entry that is named by a slash.
  if (name !== info.name && !stripRoot && !(info.isDir && /^\/+$/.test(info.name)))
    throw extractError(info, "its name is absolute", {
      code: "UNSAFE_PATH",
      reason: "absolute-name",
      option: "stripRoot",
      advice: "Pass stripRoot to unpack it within the folder.",
    });
  // As in tar, a leading "./" is a component that `strip` counts.
  const parts = split(name).slice(Math.max(0, strip - Number(name.startsWith("./"))));
  if (process.platform === "win32" && parts.some((part) => NOT_ON_WINDOWS.test(part)))
    throw extractError(info, "Windows has no such name", { ...UNSAFE_NAME, ...CURED_BY_EXCLUDE });
  return parts.join("/");
}

/** Printable ASCII with no `~`, which no file system shortens, and none folds but for case. */
export const isPlainName = (name: string) => !/[^ -}]/.test(name);
