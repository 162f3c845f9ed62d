// Checks that imports go one way: between packages, through their `exports`, and between the folders and files of each.
import { readFileSync } from "node:fs";
import { dirname, join, posix, resolve, sep } from "node:path";
import ts from "typescript";
import { findCircles } from "./find-circles.js";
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

/** The imports that may close a circle of files, since the grammar that they parse is recursive. */
const RECURSIVE_GRAMMARS = ["data-types: format/hcl/parse-template.ts → format/hcl/parse-expression.ts"];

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

/**
 * The files of its own package that a specifier names, from `src`. An `#import` names one for each platform.
 * @param {import("./workspace.js").Manifest} manifest
 * @param {string} path
 * @param {string} specifier
 */
function ownFiles(manifest, path, specifier) {
  if (specifier.startsWith(".")) return [posix.join(posix.dirname(path), specifier).replace(/\.js$/, ".ts")];
  return JSON.stringify(manifest.imports?.[specifier] ?? "").match(/(?<="\.\/src\/)[^"]+/g) ?? [];
}

/**
 * What a file imports or re-exports, types and `import()` included.
 * @param {string} file
 */
function specifiersIn(file) {
  /** @type {string[]} */
  const specifiers = [];
  /** @param {ts.Node} node */
  function visit(node) {
    const named =
      ts.isImportDeclaration(node) || ts.isExportDeclaration(node)
        ? node.moduleSpecifier
        : ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword
          ? node.arguments[0]
          : ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument) && node.argument.literal;
    if (named && ts.isStringLiteralLike(named)) specifiers.push(named.text);
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest));
  return specifiers;
}

/** @param {string} problem */
function report(problem) {
  console.error(`${problem}.`);
  process.exitCode = 1;
}

for (const owner of packages) {
  /** @type {import("./find-circles.js").Import[]} */
  const imports = [];
  for (const found of listFiles(join(owner.directory, "src"), /(?<!\.test|\.test-d)\.ts$/).sort()) {
    const file = join(owner.directory, "src", found);
    const path = found.replaceAll(sep, "/");
    for (const specifier of specifiersIn(file)) {
      const problem = findProblem(owner, file, specifier);
      if (problem) report(`${owner.folder}/src/${path} cannot import "${specifier}": ${problem}`);
      for (const target of ownFiles(owner.manifest, path, specifier))
        if (!RECURSIVE_GRAMMARS.includes(`${owner.folder}: ${path} → ${target}`))
          imports.push([path, target]);
    }
  }
  for (const circle of findCircles(imports)) report(`${owner.folder} has ${circle}`);
}
