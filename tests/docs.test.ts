// Every ```ts block in the manual and in a doc comment is type-checked and run. `a; // => b` is an assertion.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isPosix, place, shell } from "@test/command";
import { programFolder, runNode } from "@test/program";
import { exportsOf, publicEntries } from "@test/public-api";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { listFiles, listPackages, root } from "../scripts/workspace.js";

const read = (path) => readFileSync(path, "utf8");
const blocksIn = (text) => Array.from(text.matchAll(/^```ts\n(.*?)^```$/gms), ([, code]) => code);

const pages = [
  ...[
    "README.md",
    "CONTRIBUTING.md",
    ...listFiles(join(root, "docs"), /\.md$/).map((name) => `docs/${name}`),
  ],
  ...listPackages().map(({ folder }) => `packages/${folder}/README.md`),
];

/** `/lite` repeats the functions of a main entry, which is where they are documented. */
const isLite = ({ specifier }) => specifier.endsWith("/lite");

const homes = new Map(
  [...publicEntries.filter(isLite), ...publicEntries.filter((entry) => !isLite(entry))].flatMap((entry) =>
    exportsOf(entry)
      .filter(({ isValue }) => isValue)
      .map(({ name }) => [name, entry.specifier]),
  ),
);

/** A doc comment's example has no imports of its own. */
function withImports(code) {
  const used = [...new Set(code.match(/\w+/g))].filter(
    (name) => homes.has(name) && new RegExp(`(?<![.\\w])${name}[(.)\\]]|(of |\\.{3})${name}`).test(code),
  );
  return `${used.map((name) => `import { ${name} } from "${homes.get(name)}";`).join(" ")}\n${code}`;
}

const inPages = pages.flatMap((page) =>
  blocksIn(read(join(root, page))).map((code, index) => ({ where: `${page} ${index + 1}`, code })),
);
const inComments = listPackages().flatMap(({ folder, directory }) =>
  listFiles(join(directory, "src"), /(?<!\.test|\.test-d)\.ts$/).flatMap((path) =>
    blocksIn(read(join(directory, "src", path)).replace(/^ +\* ?/gm, "")).map((code, index) => ({
      where: `${folder}/${path} ${index + 1}`,
      code: withImports(code),
    })),
  ),
);

function toProgram(code) {
  const asserting = code.replace(/^( *(?:if \(.*?\) )?)(.+); \/\/ => (.+)$/gm, "$1assertEqual($2, $3);");
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  return ts.transpileModule(`import { deepStrictEqual as assertEqual } from "node:assert";\n${asserting}`, {
    compilerOptions,
  }).outputText;
}

const FILES = { "README.md": "", "package.json": "{}", "dist/index.js": "" };

test("every example type-checks", () => {
  const files = Object.fromEntries(
    [...inPages, ...inComments].map(({ where, code }) => [
      `${where.replace(/\W/g, "-")}.mts`,
      `${code}\nexport {};`,
    ]),
  );
  const cwd = programFolder(files);
  const options = {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: ["node"],
    typeRoots: [join(root, "node_modules/@types")],
  };
  const program = ts.createProgram(
    Object.keys(files).map((name) => join(cwd, name)),
    options,
  );
  expect(inComments.length).toBeGreaterThan(100);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options))).toBe("");
});

test.each(inPages)("the example in $where runs", async ({ code }) => {
  const { status, stderr } = await runNode(["main.mjs"], {
    cwd: programFolder({ ...FILES, "main.mjs": toProgram(code) }),
  });
  expect(status, stderr).toBe(0);
});

test.skipIf(!isPosix)("the lines in the command's README run", () => {
  const blocks = read(join(root, "packages/cli/README.md")).matchAll(/^```sh\n(.*?)^```$/gms);
  const lines = Array.from(blocks, ([, code]) => code).join("");
  expect(shell(place(FILES).cwd, `set -e\n${lines}`)).toMatch(/^1\.10\nversion: "1\.10"\n.*"3,50"/s);
});

test("the examples in doc comments run", async () => {
  const modules = Object.fromEntries(inComments.map(({ code }, index) => [`${index}.mjs`, toProgram(code)]));
  const main = `import { shutdownLogger } from "@sundry/rich-logger";
    for (const [index, where] of ${JSON.stringify(inComments.map(({ where }) => where))}.entries()) {
      await import("./" + index + ".mjs").catch((error) => console.log(where, error.message));
      shutdownLogger();
    }`;
  expect(
    await runNode(["main.mjs"], { cwd: programFolder({ ...FILES, ...modules, "main.mjs": main }) }),
  ).toMatchObject({ status: 0, stdout: "" });
});

describe.each(publicEntries)("$specifier", (entry) => {
  const values = exportsOf(entry).filter(({ isValue }) => isValue);

  test("has every function and class in its manual", () => {
    const folder = basename(entry.directory);
    const page = pages
      .filter((path) => path.split(/[/\\]/)[1] === folder)
      .map((path) => read(join(root, path)))
      .join("");
    expect(values.map(({ name }) => name).filter((name) => !new RegExp(`\\b${name}\\b`).test(page))).toEqual(
      [],
    );
  });

  test("has an example for each of them", () => {
    const own = values.filter(
      ({ name, isOurs }) => isOurs && (!isLite(entry) || homes.get(name) === entry.specifier),
    );
    expect(own.filter(({ hasExample }) => !hasExample).map(({ name }) => name)).toEqual([]);
  });
});

test.each(pages)("every relative link in %s leads to a file", (page) => {
  const targets = Array.from(
    read(join(root, page))
      .replace(/^```.*?^```/gms, "")
      .matchAll(/\]\((?!https?:)([^)#]+)/g),
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
});
