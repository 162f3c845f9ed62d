import type { ArchiveFormat } from "@sundry/compress";
import { formatBytes } from "@sundry/rich-logger";
import { counted, download, Panel } from "./panel.js";

type Chosen = Map<string, File | undefined>;

/** Adds a dropped file, or a folder with all that it holds. */
async function addEntry(entry: FileSystemEntry, chosen: Chosen): Promise<void> {
  const name = entry.fullPath.slice(1);
  if (entry.isFile) {
    chosen.set(
      name,
      await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
    );
    return;
  }
  chosen.set(`${name}/`, undefined);
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const nextBatch = () =>
    new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch())
    for (const child of batch) await addEntry(child, chosen);
}

export function setUpPack(): void {
  const panel = new Panel("pack");
  const runner = panel.runnerWithProgress(panel.control("pack"));
  const password = panel.control("password");
  const chosen: Chosen = new Map();
  const files = () => [...chosen.values()].filter((file) => file !== undefined);
  const totalSize = () => files().reduce((sum, { size }) => sum + size, 0);

  function showChosen(): void {
    const names = [...chosen.keys()].slice(0, 5).join(", ") + (chosen.size > 5 ? ", …" : "");
    panel.find(".chosen").textContent =
      chosen.size > 0 ? `${counted(files().length, "file")}, ${formatBytes(totalSize())}: ${names}` : "";
    for (const name of ["pack", "clear"]) panel.control(name).disabled = chosen.size === 0;
  }

  panel.onFiles("files", async (added, dropped) => {
    const entries = Array.from(dropped?.items ?? []).flatMap((item) => item.webkitGetAsEntry() ?? []);
    const found: Chosen = new Map(entries.length > 0 ? [] : added.map((file) => [file.name, file]));
    try {
      for (const entry of entries) await addEntry(entry, found);
    } catch (error) {
      return panel.fail(`Cannot read what was dropped: ${(error as Error).message}`);
    }
    const replaced = [...found.keys()].filter((name) => chosen.get(name)).length;
    for (const [name, file] of found) chosen.set(name, file);
    panel.say(replaced > 0 ? `Replaced ${counted(replaced, "file")} of the same name.` : "");
    showChosen();
  });

  panel.control("format").onchange = () => {
    password.parentElement!.hidden = panel.control("format").value !== "zip";
  };

  panel.control("clear").onclick = () => {
    runner.cancel();
    chosen.clear();
    panel.say();
    showChosen();
    panel.control("files").focus();
  };

  panel.control("pack").onclick = async () => {
    const format = panel.control("format").value as ArchiveFormat;
    const size = totalSize();
    panel.say();
    const archive = await runner.run(
      "pack",
      chosen,
      format,
      (format === "zip" && password.value) || undefined,
    );
    if (!archive) return;
    download(archive, `archive.${format}`);
    panel.say(`Packed ${formatBytes(size)} into ${formatBytes(archive.size)}.`);
  };
  showChosen();
}
