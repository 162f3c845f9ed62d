// Builds out/api from the doc comments in the built declarations, with a module for each public entry point.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Application } from "typedoc";
import { listPackages, root } from "./workspace.js";

/** The name that users import, by the path of its declarations. */
const names = new Map(
  listPackages().flatMap(({ directory, manifest }) =>
    Object.entries(manifest.exports ?? {}).flatMap(([subpath, target]) =>
      typeof target === "object" && typeof target.types === "string" && !subpath.includes("internal")
        ? [[join(directory, target.types), manifest.name + subpath.slice(1)]]
        : [],
    ),
  ),
);

const tsconfig = join(root, "out/tsconfig.json");
const compilerOptions = { module: "nodenext", strict: true, skipLibCheck: true, types: ["node"] };
mkdirSync(join(root, "out"), { recursive: true });
writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files: [...names.keys()] }));

const app = await Application.bootstrapWithPlugins({
  name: "Sundry",
  entryPoints: [...names.keys()].map((path) => path.replaceAll("\\", "/")),
  tsconfig,
  readme: "none",
  disableSources: true,
  excludeExternals: true,
  sortEntryPoints: false,
  validation: { notExported: false },
});
const project = await app.convert();
if (!project) throw new Error("TypeDoc could not read the declarations.");
for (const module of project.children ?? []) {
  const start = join(root, "packages", module.name);
  const name = names.get(`${start}.d.ts`) ?? names.get(join(start, "index.d.ts"));
  if (!name) throw new Error(`No entry point has the declarations of ${module.name}.`);
  module.name = name;
}
await app.generateDocs(project, join(root, "out/api"));
