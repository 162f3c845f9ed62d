import type { ArchiveEntry } from "@sundry/compress";
import { formatBytes } from "@sundry/rich-logger";
import { counted, download, element, Panel } from "./panel.js";

const MAX_ROWS = 500;

export function setUpUnpack(): void {
  const panel = new Panel("unpack");
  const runner = panel.runnerWithProgress(panel.control("file"));
  const find = panel.control("find");

  function rowOf(archive: File, { name, type, size, linkTarget }: ArchiveEntry): HTMLElement {
    async function onclick(): Promise<void> {
      const content = await runner.run("takeEntry", archive, name);
      if (!content) return;
      download(content, name.split("/").at(-1)!);
      panel.say(`Took out ${name}, ${formatBytes(content.size)}.`);
    }
    const hasContent = type === "file" || type === "hardlink";
    const label = hasContent
      ? element("button", { onclick, title: "Download" }, name)
      : linkTarget
        ? `${name} → ${linkTarget}`
        : name;
    return element(
      "tr",
      {},
      element("td", {}, label),
      element("td", {}, type === "file" ? formatBytes(size) : ""),
    );
  }

  panel.onFiles("file", async ([archive]) => {
    panel.find(".listing").hidden = true;
    panel.say();
    const info = await runner.run("list", archive!);
    if (!info) return;
    function showEntries(): void {
      const found = info!.entries.filter(({ name }) => name.toLowerCase().includes(find.value.toLowerCase()));
      panel.find("tbody").replaceChildren(...found.slice(0, MAX_ROWS).map((entry) => rowOf(archive!, entry)));
      panel.find(".more").textContent =
        found.length > MAX_ROWS ? `And ${found.length - MAX_ROWS} more. Use Find to reach them.` : "";
    }
    [find.value, find.oninput] = ["", showEntries];
    showEntries();
    panel.find(".listing").hidden = false;
    panel.say(
      `${archive!.name}: ${info.format}, ${counted(info.fileCount, "file")}, ${formatBytes(info.totalSize)}. Choose a file to download it.`,
    );
  });
}
