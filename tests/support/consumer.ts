import { execSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { build } from "esbuild";
import { chromium } from "playwright";
import { expect } from "vitest";
import { listPackages } from "../../scripts/workspace.js";
import { chromiumArguments, chromiumPath } from "./environment.js";

/** Every entry point of every package, as `core`, `core/internal` and so on. */
export const entryPoints = listPackages().flatMap(({ folder, manifest }) =>
  Object.keys(manifest.exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => folder + subpath.slice(1)),
);

/** Runs a command as a user would, without the settings that the test run's own npm and vitest pass down. */
export function shell(command, cwd) {
  const inherited = /^(npm_(package|lifecycle|config_local_prefix)|NODE_(OPTIONS|PATH|ENV)$|VITEST)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  return execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

export function runScript(cwd, name, source) {
  writeFileSync(join(cwd, name), source);
  return shell(`node ${name}`, cwd).trim();
}

/** A program that turns documents into archives and reads them back. `scope` is `@sundry` or `sundry`. */
export const mainJob = (scope) => `
import { tarCreate, tarExtract, zipCreate, zipExtract } from "${scope}/compress";
import { isSundryError } from "${scope}/core";
import { csvToHtml, markdownToHtml } from "${scope}/document";

async function main() {
  const site = { page: markdownToHtml("*Hi*").content, table: csvToHtml("a;b\\n1;2").content };
  const { page } = await zipExtract(await zipCreate(site));
  const { table } = await tarExtract(await tarCreate(site, { compression: "gz" }));
  const failure = await zipExtract(page).catch((error) => isSundryError(error) && error.code);
  const decode = (bytes) => new TextDecoder().decode(bytes);
  console.log(decode(page).trim(), decode(table).match(/<td>2<.td>/)[0], failure);
}
main().catch((error) => console.log(error.stack));
`;

export const MAIN_JOB_OUTPUT = "<p><em>Hi</em></p> <td>2</td> INVALID_INPUT";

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
export async function bundleForNode(cwd, contents, format) {
  const stdin = { contents, resolveDir: cwd };
  const built = await build({ stdin, bundle: true, minify: true, platform: "node", format, write: false });
  if (built.warnings.length > 0) throw new Error(built.warnings[0].text);
  return built.outputFiles[0].text;
}

/** The first line that a script logs in Chromium. */
export async function runInChromium(cwd, code) {
  writeFileSync(join(cwd, "bundle.js"), code);
  writeFileSync(join(cwd, "index.html"), '<meta charset="utf-8"><script src="bundle.js"></script>');
  const browser = await chromium.launch({ executablePath: chromiumPath, args: chromiumArguments });
  try {
    const page = await browser.newPage();
    const logged = new Promise((resolve, reject) => {
      page.on("console", (message) => resolve(message.text())).on("pageerror", reject);
    });
    const [line] = await Promise.all([logged, page.goto(pathToFileURL(join(cwd, "index.html")).href)]);
    return line;
  } finally {
    await browser.close();
  }
}
