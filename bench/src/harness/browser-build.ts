import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { scratchFolder } from "./processes.js";

/** Loads a package as a browser would get it, so that its portable engines run beside the system's tools. */
export async function importBrowserBuild<Exports>(name: string): Promise<Exports> {
  const outfile = join(scratchFolder(), "bundle.mjs");
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  await build({
    stdin: { contents: `export * from "${name}";`, resolveDir },
    bundle: true,
    format: "esm",
    outfile,
  });
  return import(pathToFileURL(outfile).href);
}
