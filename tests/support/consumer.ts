import { writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { build } from "esbuild";
import { chromium } from "playwright";
import { preview } from "vite";
import { expect } from "vitest";
import { listPackages } from "../../scripts/workspace.js";
import { chromiumArguments, chromiumPath } from "./environment.js";
import { shell } from "./packing.js";
import { scratchFolder } from "./system.js";

/** Every entry point of every package, as `core`, `core/internal` and so on. */
export const entryPoints = listPackages().flatMap(({ folder, manifest }) =>
  Object.keys(manifest.exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => folder + subpath.slice(1)),
);

export function runScript(cwd, name, source) {
  writeFileSync(join(cwd, name), source);
  return shell(`node ${name}`, cwd).trim();
}

/** A program that uses all six libraries, and each engine that loads lazily. `scope` is `@sundry` or `sundry`. */
export const mainJob = (scope) => `
import { tarCreate, tarExtract, zipCreate, zipExtract } from "${scope}/compress";
import { isSundryError } from "${scope}/core";
import { decodeToml, decodeYaml, encodeHcl2 } from "${scope}/data-types";
import { readInputs } from "${scope}/directed-inputs";
import { csvToHtml, htmlToMarkdown, markdownToHtml } from "${scope}/document";
import { Logging } from "${scope}/lifecycle-logging";
import { panel, render } from "${scope}/rich-logger";
import * as z from "zod/mini";

async function main() {
  const site = { page: markdownToHtml("*Hi*").content, table: csvToHtml("a;b\\n1;2").content };
  const { page } = await zipExtract(await zipCreate(site));
  let files = site;
  for (const compression of ["gz", "bz2", "xz"]) files = await tarExtract(await tarCreate(files, { compression }));
  const failure = await zipExtract(page).catch((error) => isSundryError(error) && error.code);
  const inputs = readInputs({ a: z.int(), b: z.int() }, { env: decodeYaml("A: '1'"), inputs: decodeToml("b = 2") });
  const result = new Logging().exitRun(inputs, { exitOnCompletion: false });
  const box = render(panel(encodeHcl2(result)), { color: false }).split("\\n")[2];
  console.log(htmlToMarkdown(page).content, new TextDecoder().decode(files.table).match(/<td>2<.td>/)[0], failure, box);
}
main().catch((error) => console.log(error.stack));
`;

export const MAIN_JOB_OUTPUT = "*Hi* <td>2</td> INVALID_INPUT │ b = 2 │";

/** Runs the commands that an install has put in `node_modules/.bin`. */
export async function expectCommands(cwd) {
  writeFileSync(join(cwd, "table.csv"), "a\n1");
  shell("npx --no sundry xz -f table.csv", cwd);
  expect(
    JSON.parse(shell("npx --no sundry unxz table.csv.xz -o - | npx --no sundry csv-to-json", cwd)),
  ).toEqual([{ a: "1" }]);
  const client = new Client({ name: "test", version: "0" });
  await client.connect(new StdioClientTransport({ command: join(cwd, "node_modules/.bin/sundry-mcp"), cwd }));
  try {
    const { structuredContent } = await client.callTool({
      name: "csv_to_markdown",
      arguments: { input: "table.csv" },
    });
    expect(structuredContent.content).toContain("| 1 ");
  } finally {
    await client.close();
  }
}

/** Bundles for a browser with no config. */
export async function bundle(cwd, contents) {
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    write: false,
    logLevel: "silent",
  });
  return { code: outputFiles[0].text, warnings };
}

/** Bundles for Node, minified, and fails on any warning. */
export async function bundleForNode(cwd, contents, format, banner = "") {
  const stdin = { contents, resolveDir: cwd };
  const built = await build({
    stdin,
    bundle: true,
    minify: true,
    platform: "node",
    format,
    banner: { js: banner },
    write: false,
  });
  if (built.warnings.length > 0) throw new Error(built.warnings[0].text);
  return built.outputFiles[0].text;
}

export const launchChromium = () =>
  chromium.launch({ executablePath: chromiumPath, args: chromiumArguments });

/** The first line that a built page logs in Chromium. */
export async function openInChromium(folder) {
  const server = await preview({
    configFile: false,
    root: dirname(folder),
    build: { outDir: basename(folder) },
    preview: { host: "127.0.0.1", port: 0 },
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const logged = new Promise((resolve, reject) => {
      page
        .on("console", (message) => message.type() === "log" && resolve(message.text()))
        .on("pageerror", reject);
    });
    const [line] = await Promise.all([logged, page.goto(server.resolvedUrls.local[0])]);
    return line;
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

export const pageFor = (script) => `<meta charset="utf-8"><script type="module" src="${script}"></script>`;

/** The first line that a script logs in Chromium. */
export function runInChromium(code) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "bundle.js"), code);
  writeFileSync(join(folder, "index.html"), pageFor("bundle.js"));
  return openInChromium(folder);
}
