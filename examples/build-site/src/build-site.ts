// Usage: npm start -- [folder] [output folder]
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { tarCreate, tarExtract, zipCreate, zipExtract } from "@sundry/compress";
import { csvToHtml, filePath, markdownToHtml } from "@sundry/document";
import { page, pageNames } from "./page.js";
import { findDocuments, projectFolder } from "./sources.js";

const [folder = projectFolder, output = "out"] = process.argv.slice(2);
let subject = folder;

/** A file name may hold escape codes, which must not reach the terminal. */
const printable = (text: string) => text.replace(/\p{Cc}/gu, "?");

try {
  const pages = pageNames(findDocuments(folder));
  if (pages.size === 0) throw new Error("There is no Markdown or CSV file in it.");

  const site = new Map<string, string>();
  for (const [name, target] of pages) {
    subject = name;
    const convert = /\.csv$/i.test(name) ? csvToHtml : markdownToHtml;
    const { content, warnings } = convert(filePath(join(folder, name)));
    for (const warning of warnings) console.warn(printable(`${name}: ${warning}`));
    site.set(target, page(name, content, pages));
  }

  subject = output;
  await mkdir(output, { recursive: true });
  for (const [name, bytes, extract] of [
    ["site.zip", await zipCreate(site), zipExtract],
    ["site.tar.gz", await tarCreate(site, { compression: "gz" }), tarExtract],
  ] as const) {
    const path = join(output, name);
    await writeFile(path, bytes);
    const files = Object.entries(await extract(path));
    console.log(`\n${path}: ${files.length} pages in ${bytes.length} bytes`);
    for (const [entry, data] of files) console.log(`${String(data.length).padStart(9)}  ${printable(entry)}`);
  }
} catch (error) {
  console.error(printable(`${subject}: ${error instanceof Error ? error.message : error}`));
  process.exitCode = 1;
}
