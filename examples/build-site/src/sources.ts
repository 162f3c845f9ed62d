import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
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

export const projectFolder = fileURLToPath(new URL("../../..", import.meta.url));
