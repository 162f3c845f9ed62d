import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  bundle,
  entryPoints,
  expectCommands,
  MAIN_JOB_OUTPUT,
  mainJob,
  runInChromium,
  runScript,
} from "@test/consumer";
import { chromiumPath } from "@test/environment";
import { shell } from "@test/packing";
import { hasTools, scratchFolder } from "@test/system";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { listPackages, readManifest, root } from "../scripts/workspace.js";

const umbrella = readManifest(root);
const publicEntries = entryPoints.filter((entry) => !entry.includes("/internal"));

test("the umbrella lists every package's run-time dependencies", () => {
  for (const field of ["dependencies", "optionalDependencies", "peerDependencies"]) {
    const wanted = listPackages()
      .flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
      .filter(([name]) => !name.startsWith("@sundry/"))
      // What one package needs outright, another may have as a peer.
      .filter(([name]) => field === "dependencies" || !(name in umbrella.dependencies));
    const listed = Object.entries(umbrella[field] ?? {});
    expect(new Set(listed.map(String))).toEqual(new Set(wanted.map(String)));
  }
});

test("a git install fetches no tool but the compiler and the bundler", () => {
  expect(Object.keys(umbrella.devDependencies).filter((name) => !name.startsWith("@types/"))).toEqual([
    "esbuild",
    "typescript",
  ]);
});

test("siblings, and dependencies whose private parts are used, are pinned exactly", () => {
  const manual = readFileSync(join(root, "docs/architecture.md"), "utf8");
  const named = /^## Private parts.*?^## /ms.exec(manual)[0].match(/(?<=^\| )[@a-z][\w./-]+/gm);
  expect(named).toContain("marked");
  const ranges = listPackages()
    .flatMap(({ manifest }) => Object.entries({ ...manifest.dependencies, ...manifest.optionalDependencies }))
    .filter(
      ([name, version]) => (name.startsWith("@sundry/") || named.includes(name)) && !/^[\d.]+$/.test(version),
    );
  expect(ranges).toEqual([]);
});

describe.skipIf(!hasTools("git") || !existsSync(join(root, ".git")))(
  "after an install from a git URL",
  () => {
    const app = scratchFolder(afterAll);
    const repository = scratchFolder(afterAll);

    beforeAll(() => {
      // A repository of the working tree, so that changes not yet committed are tested too.
      const files = shell("git ls-files -z --cached --others --exclude-standard", root).split("\0");
      for (const file of files.filter((name) => name && existsSync(join(root, name)))) {
        cpSync(join(root, file), join(repository, file));
      }
      const identity = "-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false";
      shell(`git init -q && git add -A && git ${identity} commit -qm test`, repository);
      writeFileSync(join(app, "package.json"), '{ "private": true }');
      shell(`npm install --prefer-offline "git+${pathToFileURL(repository)}"`, app);
    });

    test("the main job runs in Node", () => {
      expect(runScript(app, "main.mjs", mainJob("sundry"))).toBe(MAIN_JOB_OUTPUT);
    });

    test.skipIf(!chromiumPath)("the main job runs bundled in Chromium", async () => {
      expect(await runInChromium((await bundle(app, mainJob("sundry"))).code)).toBe(MAIN_JOB_OUTPUT);
    });

    test.each(publicEntries)("sundry/%s can be required", (entry) => {
      const count = runScript(
        app,
        "require.cjs",
        `console.log(Object.keys(require("sundry/${entry}")).length)`,
      );
      expect(Number(count)).toBeGreaterThan(0);
    });

    test("both commands run", () => expectCommands(app));

    test("its declarations resolve and hold", () => {
      const imports = publicEntries.map((entry) => `import "sundry/${entry}";`);
      const misuse = 'import { zipList } from "sundry/compress";\n// @ts-expect-error\nzipList(5);';
      writeFileSync(join(app, "types.mts"), [...imports, misuse].join("\n"));
      const tsc = join(root, "node_modules/typescript/bin/tsc");
      expect(shell(`node "${tsc}" --noEmit --strict --module nodenext types.mts`, app)).toBe("");
    });
  },
);
