import { invalidOption, quote } from "@sundry/core/internal";
import { UNSAFE_NAME } from "../../archive/entry/new-entry.js";
import type { ArchiveEntry } from "../../archive/entry/types.js";
import { split } from "../shared/follow-path.js";
import { extractError } from "./extract-error.js";

export interface NameOptions {
  readonly strip: number;
  readonly stripRoot: boolean;
  /** The name to unpack an entry under. */
  rename(name: string): string;
}

/** On Unix, `a:b.txt` is a name like any other. */
const rootPattern = () =>
  process.platform === "win32" ? /^(?:[a-z]:|[/\\])+/i : /^(?:[a-z]:(?=[/\\])|[/\\])+/i;

/** Windows refuses these, drops a last dot or space, or opens a device or a hidden stream of another file. */
const NOT_ON_WINDOWS =
  /[\0-\x1f<>:"|?*]|[. ]$|^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9¹²³]) *(?:\.|$)/i;

/** Checks the option `rename`, and asks it once for each name. */
export function resolveRename(rename: ((name: string) => string) | undefined): NameOptions["rename"] {
  if (rename === undefined) return (name) => name;
  if (typeof rename !== "function") throw invalidOption("rename", rename, "a function");
  const known = new Map<string, string>();
  return (name) => {
    const result: unknown = known.get(name) ?? rename(name);
    if (typeof result !== "string") throw invalidOption("rename", result, "a function that returns a name");
    known.set(name, result);
    return result;
  };
}

/** The path of an entry below the folder, with slashes. It is empty for the folder itself, and for what `strip` takes whole. */
export function entryPath(info: ArchiveEntry, { strip, stripRoot, rename }: NameOptions): string {
  const given = rename(info.name);
  const name = given.replace(rootPattern(), "");
  const subject = given === info.name ? "its name" : `its new name ${quote(given)}`;
  if (/(?:^|[/\\])\.\.(?:[/\\]|$)|\0/.test(name))
    throw extractError(info, `${subject} has ".." or a NUL`, UNSAFE_NAME);
  // Some tools give the top folder an entry that is named by a slash.
  if (name !== given && !stripRoot && !(info.isDir && /^\/+$/.test(given)))
    throw extractError(info, `${subject} is absolute`, {
      code: "UNSAFE_PATH",
      reason: "absolute-name",
      option: "stripRoot",
      advice: "Pass stripRoot to unpack it within the folder.",
    });
  // As in tar, a leading "./" is a component that `strip` counts.
  const parts = split(name).slice(Math.max(0, strip - Number(name.startsWith("./"))));
  if (process.platform === "win32" && parts.some((part) => NOT_ON_WINDOWS.test(part)))
    throw extractError(info, `Windows does not allow ${subject}`, {
      ...UNSAFE_NAME,
      option: "rename",
      advice: "Give it another with rename, or leave it out with exclude.",
    });
  return parts.join("/");
}

/** Printable ASCII with no `~`, which no file system shortens, and none folds but for case. */
export const isPlainName = (name: string) => !/[^ -}]/.test(name);
