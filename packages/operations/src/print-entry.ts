import { type ArchiveEntry, archiveEntries, archiveList } from "@sundry/compress";
import { SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";
import { isFile, openSource, taskOptions } from "./files.js";
import { withPassword } from "./password.js";
import type { Run } from "./types.js";

/** `tar -c .` stores `./a` for the file that a user knows as `a`. */
const isNamed =
  (wanted: string) =>
  ({ name }: ArchiveEntry) =>
    name.replace(/^\.\//, "") === wanted.replace(/^\.\//, "");

/** The place of the last entry of that name, or for a hard link of its target. It is -1 where there is none. */
function placeOf(entries: readonly ArchiveEntry[], name: string): number {
  let index = entries.findLastIndex(isNamed(name));
  while (entries[index]?.type === "hardlink")
    index = entries.slice(0, index).findLastIndex(isNamed(entries[index]!.linkTarget!));
  return index;
}

const refusal = (problem: string) => new SundryError("INVALID_INPUT", problem, { reason: "nothing-matches" });

export const printEntry: Run = (request, host) => {
  const { input, path: name = "" } = request;
  return withPassword(request, host, async (password) => {
    const [open, options] = [
      () => openSource(request, host, "binary"),
      { ...taskOptions(request, host), password },
    ];
    // A pipe can be read only once, so there a later entry of the same name is found too late.
    const canList = input !== undefined && isFile(host.resolve(input));
    const place = canList
      ? placeOf((await archiveList(open(), { ...options, onDiagnostic() {} })).entries, name)
      : undefined;
    let [index, isPrinted] = [0, false];
    const filter = place === undefined ? isNamed(name) : () => index++ === place;
    for await (const entry of place === -1 ? [] : archiveEntries(open(), { ...options, filter })) {
      if (isPrinted)
        throw refusal(
          `A later entry is also named ${quote(name)}. Pass the archive as a file to get that one.`,
        );
      if (entry.type !== "file")
        throw refusal(
          `${quote(name)} is ${entry.linkTarget ? `a link to ${quote(entry.linkTarget)}` : "not a file"}.`,
        );
      await host.write(entry.stream(), "unknown");
      isPrinted = true;
    }
    if (!isPrinted) throw refusal(`There is no entry ${quote(name)} in the archive.`);
    return {};
  });
};
