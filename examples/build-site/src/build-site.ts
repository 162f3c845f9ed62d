// Usage: npm start -- [folder] [output folder]. The variables SITE_FOLDER, SITE_OUTPUT and SITE_LEVEL work too.
import { join } from "node:path";
import { archiveExtract, tarCreate, zipCreate } from "@sundry/compress";
import { writeFile } from "@sundry/data-types/node";
import { pathInput, readInputs } from "@sundry/directed-inputs";
import { csvToHtml, filePath, htmlPage, markdownToHtml } from "@sundry/document";
import { Logging } from "@sundry/lifecycle-logging";
import { formatBytes, getLogger, initLogger, table } from "@sundry/rich-logger";
import * as z from "zod";
import { linksToPages, pageNames } from "./page.js";
import { findDocuments, findImages, projectFolder } from "./sources.js";

initLogger(undefined, { rich: true });
const log = getLogger("site");
const run = new Logging({ defaultStorageMarker: "warnings" });

try {
  const { folder, output, level } = readInputs(
    {
      folder: pathInput().default(projectFolder),
      output: z.string().default("out"),
      level: z.literal([1, 6, 9]).default(9),
    },
    { envPrefix: "SITE_", args: { folder: process.argv[2], output: process.argv[3] } },
  );
  const pages = pageNames(findDocuments(folder));
  if (pages.size === 0) run.errorList.push(`There is no Markdown or CSV file in ${folder}.`);

  const site = new Map<string, string>();
  const images = new Map<string, URL>();
  for (const [name, target] of pages) {
    try {
      const source = filePath(join(folder, name));
      const { content, warnings } = /\.csv$/i.test(name)
        ? csvToHtml(source)
        : markdownToHtml(source, { rewriteUrl: linksToPages(name, pages) });
      for (const warning of warnings)
        run.loggedStatement(warning, { logLevel: "warning", identifiers: [name] });
      site.set(target, htmlPage(content, { title: name }));
      for (const image of findImages(folder, name, content)) images.set(image, filePath(join(folder, image)));
    } catch (error) {
      run.errorList.push(`${name}: ${(error as Error).message}`);
    }
  }
  // This fails with every bad file at once, before anything is written.
  const manifest = run.exitRun(
    { pages: [...site.keys()], ...run.storedMessages },
    { exitOnCompletion: false },
  );

  const archives = {
    "site.zip": await zipCreate([...site, ...images], { level }),
    "site.tar.gz": await tarCreate([...site, ...images], { compression: "gz", level }),
  };
  log.info(
    "Converted %d documents",
    site.size,
    table([...site].map(([name, html]) => ({ page: name, characters: html.length }))),
  );
  for (const [name, bytes] of Object.entries(archives)) {
    const files = await archiveExtract(writeFile(name, bytes, { tld: output }));
    log.info("Wrote %s", join(output, name), {
      size: formatBytes(bytes.length),
      verified: Object.keys(files).length,
    });
  }
  log.info("Wrote %s", writeFile("manifest.yaml", manifest, { tld: output }));
} catch (error) {
  log.error((error as Error).message);
  process.exitCode = 1;
}
