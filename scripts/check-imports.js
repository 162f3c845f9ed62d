// Checks that imports between packages go one way, and only through a package's `exports`.
import { readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import ts from "typescript";
import { listFiles, listPackages, root } from "./workspace.js";

/**
 * The siblings that each package may import. See docs/architecture.md.
 * @type {Record<string, string[]>}
 */
const ALLOWED = {
  core: [],
  compress: ["core"],
  "data-types": ["core"],
  document: ["core", "data-types"],
  "directed-inputs": ["core", "data-types"],
  "rich-logger": ["core"],
  "lifecycle-logging": ["core", "data-types", "rich-logger"],
  operations: ["core", "compress", "data-types", "document"],
  cli: ["core", "operations", "rich-logger"],
  mcp: ["core", "operations"],
};

const NODE_ONLY = ["operations", "cli", "mcp"];

const packages = listPackages(process.argv[2] ?? root);

/**
 * @param {(typeof packages)[number]} owner
 * @param {string} file
 * @param {string} specifier
 */
function findProblem({ folder, directory, manifest }, file, specifier) {
  if (specifier.startsWith(".")) {
    const isInside = resolve(dirname(file), specifier).startsWith(resolve(directory, "src") + sep);
    return isInside ? undefined : "it reaches outside the package";
  }
  if (specifier.startsWith("#")) return manifest.imports?.[specifier] ? undefined : "it is not in `imports`";
  if (specifier.startsWith("node:")) {
    return NODE_ONLY.includes(folder) || /\.node\.ts$|[/\\]src[/\\]node[/\\]/.test(file)
      ? undefined
      : "the file also runs in browsers";
  }
  const [, name = "", subpath = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
  const sibling = packages.find((other) => other.manifest.name === name);
  if (sibling && !ALLOWED[folder]?.includes(sibling.folder))
    return `${folder} may not import ${sibling.folder}`;
  if (sibling && !sibling.manifest.exports?.[`.${subpath}`]) return "it is not in that package's `exports`";
  const declared = {
    ...manifest.dependencies,
    ...manifest.optionalDependencies,
    ...manifest.peerDependencies,
  };
  return name in declared ? undefined : "it is not a dependency";
}

for (const owner of packages) {
  for (const path of listFiles(join(owner.directory, "src"), /(?<!\.test|\.test-d)\.ts$/)) {
    const file = join(owner.directory, "src", path);
    for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
      const problem = findProblem(owner, file, fileName);
      if (!problem) continue;
      console.error(`${owner.folder}/src/${path} cannot import "${fileName}": ${problem}.`);
      process.exitCode = 1;
    }
  }
}
