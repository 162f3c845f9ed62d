import type { Outcome } from "@sundry/operations/internal";
import { printable, printRaw } from "./print.js";

type Archive = NonNullable<Outcome["archive"]>;

export const counted = (count: number, noun: string) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export const savedShare = (size: number, packed: number) =>
  size > 0 ? `${Math.max(0, Math.floor(100 * (1 - packed / size)))}%` : "";

async function drawTable({
  format,
  entries,
  totalSize,
  totalCompressed,
  fileCount,
  dirCount,
}: Archive): Promise<string> {
  const { formatBytes, render, table } = await import("@sundry/rich-logger");
  // A TAR is compressed as a whole, so only its total has a saving.
  const isZip = format === "zip";
  const rows = entries.map(({ name, type, size, compressedSize, linkTarget, modified }) => ({
    Name: printable(linkTarget === undefined ? name : `${name} → ${linkTarget}`),
    Size: type === "file" ? formatBytes(size) : "",
    ...(isZip && { Saved: type === "file" ? savedShare(size, compressedSize) : "" }),
    ...(process.stdout.columns >= 70 && {
      "Modified (UTC)": modified?.toISOString().slice(0, 16).replace("T", " ") ?? "",
    }),
  }));
  const saved = savedShare(totalSize, totalCompressed);
  const total = `${counted(fileCount, "file")}, ${counted(dirCount, "folder")}: ${formatBytes(totalSize)} in ${formatBytes(totalCompressed)} of ${format}${saved && `, ${saved} saved`}`;
  const options = { width: process.stdout.columns || 80 };
  return [table(rows, { align: ["left", "right", isZip ? "right" : "left"] }), total]
    .map((part) => `${render(part, options)}\n`)
    .join("");
}

/** A table on a terminal. In a pipe, a line for each entry: its size, a tab and its name. */
export async function printListing(archive: Archive, asJson: boolean): Promise<void> {
  if (asJson) await printRaw(`${printable(JSON.stringify(archive, null, 2), /[\x7f-\x9f]/g)}\n`);
  else if (process.stdout.isTTY) await printRaw(await drawTable(archive));
  else await printRaw(archive.entries.map(({ size, name }) => `${size}\t${printable(name)}\n`).join(""));
}
