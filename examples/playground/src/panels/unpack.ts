import type { ArchiveEntry, ArchiveInfo } from "@sundry/compress";
import { formatBytes } from "@sundry/rich-logger";
import { counted, download, element, Panel } from "./panel.js";

const MAX_ROWS = 500;

export function setUpUnpack(): void {
  const panel = new Panel("unpack");
  const runner = panel.runnerWithProgress(panel.control("file"));
  const find = panel.control("find");

  const password = panel.control("password");

  function rowOf(archive: File, entry: ArchiveEntry, index: number): HTMLElement {
    const { name, type, size, linkTarget, encrypted } = entry;
    async function onclick(): Promise<void> {
      if (encrypted && !password.value) {
        panel.say(`${name} is encrypted. Enter its password, and choose it again.`);
        return password.focus();
      }
      const content = await runner.run("takeEntry", archive, entry, index, password.value || undefined);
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

  /** Lists an archive. Where its names are hidden, that waits for a password that opens it. */
  async function list(archive: File): Promise<ArchiveInfo | undefined> {
    [password.value, password.onchange, password.parentElement!.hidden] = ["", null, true];
    let info = await runner.run("list", archive);
    if (info !== "locked") return info;
    panel.say(`${archive.name} hides its names. Type its password, and press Enter.`);
    password.parentElement!.hidden = false;
    password.focus();
    while (!info || info === "locked") {
      await new Promise((resolve) => {
        password.onchange = resolve;
      });
      info = await runner.run("list", archive, password.value || undefined);
    }
    return info;
  }

  panel.onFiles("file", async ([archive]) => {
    panel.find(".listing").hidden = true;
    panel.say();
    const info = await list(archive!);
    if (!info) return;
    function showEntries(): void {
      const found = [...info!.entries.entries()].filter(([, { name }]) =>
        name.toLowerCase().includes(find.value.toLowerCase()),
      );
      panel
        .find("tbody")
        .replaceChildren(...found.slice(0, MAX_ROWS).map(([index, entry]) => rowOf(archive!, entry, index)));
      panel.find(".more").textContent =
        found.length > MAX_ROWS ? `And ${found.length - MAX_ROWS} more. Use Find to reach them.` : "";
    }
    [find.value, find.oninput] = ["", showEntries];
    password.parentElement!.hidden = !info.entries.some(({ encrypted }) => encrypted);
    showEntries();
    panel.find(".listing").hidden = false;
    panel.say(
      `${archive!.name}: ${info.format}, ${counted(info.fileCount, "file")}, ${formatBytes(info.totalSize)}. Choose a file to download it.`,
    );
  });
}
