import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "@test/system";
import { expect, test } from "vitest";
import { root } from "../scripts/workspace.js";

/** Checks a workspace in which `compress` has these source files. */
function check(sources) {
  const base = scratchFolder();
  const dependencies = { "@sundry/core": "*", "@sundry/document": "*" };
  const imports = { "#b": { "@sundry/source": { node: "./src/b/x.node.ts", default: "./src/b/x.ts" } } };
  for (const folder of ["core", "compress", "document"]) {
    mkdirSync(join(base, "packages", folder, "src"), { recursive: true });
    const manifest = { name: `@sundry/${folder}`, exports: { ".": "./index.js" }, imports, dependencies };
    writeFileSync(join(base, "packages", folder, "package.json"), JSON.stringify(manifest));
  }
  for (const [name, source] of Object.entries(sources)) {
    const path = join(base, "packages/compress/src", name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, source);
  }
  return spawnSync(process.execPath, [join(root, "scripts/check-imports.js"), base], { encoding: "utf8" });
}

const from = (...specifiers) => specifiers.map((specifier) => `export * from "${specifier}";`).join("\n");
const failure = (reason) => ({ status: 1, stderr: expect.stringContaining(reason) });

test("imports in the allowed direction pass, also where two ways lead to one floor", () => {
  const sources = {
    "index.ts": from("@sundry/core", "./a/x.js", "#b"),
    "a/x.ts": from("../c/x.js", "./inner/x.js"),
    "a/inner/x.ts": from("#b"),
    "b/x.ts": from("../c/x.js"),
    "c/x.ts": "",
    "c/x.test.ts": from("../index.js"),
  };
  expect(check(sources)).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  ["@sundry/document", "compress may not import document"],
  ["@sundry/core/src/index.js", "not in that package's `exports`"],
  ["../../core/src/index.js", "outside the package"],
  ["node:fs", "also runs in browsers"],
  ["left-pad", "not a dependency"],
])("an import of %s fails", (specifier, reason) => {
  expect(check({ "index.ts": from(specifier) })).toMatchObject(failure(reason));
});

test.each([
  ["folders, a/ → b/ → a/", { "a/x.ts": from("../b/x.js"), "b/y.ts": from("../a/y.js") }],
  [
    "folders, a/ → b/ → c/ → a/",
    { "a/x.ts": from("../b/x.js"), "b/y.ts": from("../c/x.js"), "c/deep/y.ts": from("../../a/y.js") },
  ],
  ["folders, z/a/ → z/b/ → z/a/", { "z/a/x.ts": from("../b/x.js"), "z/b/y.ts": from("../a/y.js") }],
  ["folders, a/b/ → a/* → a/b/", { "a/x.ts": from("./b/x.js"), "a/b/y.ts": from("../y.js") }],
  ["folders, a/ → b/ → a/", { "a/x.ts": from("#b"), "b/y.ts": from("../a/y.js") }],
  ["files, a/x.ts → a/y.ts → a/x.ts", { "a/x.ts": from("./y.js"), "a/y.ts": from("./x.js") }],
])("a circle of %s fails", (circle, sources) => {
  expect(check(sources)).toMatchObject(failure(`compress has a circle of ${circle}`));
});

test.each([
  'import type { X } from "./x.js";',
  'export * as x from "./x.js";',
  'export const load = () => import("./x.js");',
  'export type X = import("./x.js").X;',
])("%s closes a circle too", (source) => {
  expect(check({ "x.ts": from("./y.js"), "y.ts": source })).toMatchObject(failure("x.ts → y.ts → x.ts"));
});
