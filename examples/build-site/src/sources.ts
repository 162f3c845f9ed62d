import { existsSync, readdirSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { unescape as unescapeUrl } from "node:querystring";
import { fileURLToPath } from "node:url";

/** The Markdown and CSV files below a folder, as sorted names with forward slashes. */
export function findDocuments(folder: string, prefix = ""): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((entry) => {
      const name = prefix + entry.name;
      if (entry.isDirectory()) return findDocuments(folder, `${name}/`);
      return /\.(md|markdown|csv)$/i.test(name) && statSync(join(folder, name)).isFile() ? [name] : [];
    })
    .sort();
}

/** The files within the folder that a document's HTML shows as images, as names like the document's own. */
export function findImages(folder: string, name: string, html: string): string[] {
  return Array.from(html.matchAll(/<img [^>]*?\bsrc="([^"#?]+)/g), ([, source]) =>
    posix.join(posix.dirname(name), unescapeUrl(source!)),
  ).filter(
    (image) =>
      /^(?!\.\.\/)[^\\:\0]+\.(?:png|jpe?g|gif|svg|webp|avif)$/i.test(image) &&
      existsSync(join(folder, image)),
  );
}

export const projectFolder = fileURLToPath(new URL("../../..", import.meta.url));
