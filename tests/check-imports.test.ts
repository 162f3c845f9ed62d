import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@test/system";
import { expect, test } from "vitest";
import { root } from "../scripts/workspace.js";

function check(specifier) {
  const base = scratchFolder();
  const dependencies = { "@sundry/core": "*", "@sundry/document": "*" };
  for (const folder of ["core", "compress", "document"]) {
    mkdirSync(join(base, "packages", folder, "src"), { recursive: true });
    const manifest = { name: `@sundry/${folder}`, exports: { ".": "./index.js" }, dependencies };
    writeFileSync(join(base, "packages", folder, "package.json"), JSON.stringify(manifest));
  }
  writeFileSync(join(base, "packages/compress/src/index.ts"), `export * from "${specifier}";`);
  return spawnSync(process.execPath, [join(root, "scripts/check-imports.js"), base], { encoding: "utf8" });
}

test("an import in the allowed direction passes", () => {
  expect(check("@sundry/core")).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  ["@sundry/document", "compress may not import document"],
  ["@sundry/core/src/index.js", "not in that package's `exports`"],
  ["../../core/src/index.js", "outside the package"],
  ["node:fs", "also runs in browsers"],
  ["left-pad", "not a dependency"],
])("an import of %s fails", (specifier, reason) => {
  expect(check(specifier)).toMatchObject({ status: 1, stderr: expect.stringContaining(reason) });
});
