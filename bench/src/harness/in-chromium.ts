import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { chromium } from "playwright";

function chromiumPath(): string {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
  const path = process.env.CHROME_PATH ?? onPath.find(existsSync);
  if (!path) throw new Error("Chromium is not on PATH. Set CHROME_PATH.");
  return path;
}

/** Bundles a script of `page/` with its lazy chunks apart, and runs it in a new page. It can fetch `files` by name. */
export async function runInChromium(
  script: string,
  files: Readonly<Record<string, Uint8Array | string>>,
): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`../page/${script}.js`, import.meta.url))],
    define: { "process.argv": JSON.stringify(["", "", process.argv[2] ?? ""]) },
    bundle: true,
    splitting: true,
    format: "esm",
    outdir: "out",
    write: false,
  });
  const served = new Map([
    ...Object.entries(files),
    ...outputFiles.map(({ path, text }) => [basename(path), text] as const),
  ]);
  const server = createServer(({ url = "" }, response) => {
    response.setHeader("content-type", url.endsWith(".js") ? "text/javascript" : "text/html");
    response.end(served.get(url.slice(1)));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await chromium.launch({ executablePath: chromiumPath(), args: ["--js-flags=--expose-gc"] });
  try {
    const page = await browser.newPage();
    page.on("console", (message) => console.log(message.text()));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await page.evaluate(`import("./${script}.js").then(() => {})`);
  } finally {
    await browser.close();
    server.close();
  }
}
