import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { decodeYaml } from "@sundry/data-types";
import { hasTools, runText, scratchFolder } from "@test/system";
import { expect, test } from "vitest";

const script = fileURLToPath(new URL("../dist/build-site.js", import.meta.url));
const build = (cwd, ...args) => spawnSync(process.execPath, [script, ...args], { cwd, encoding: "utf8" });

test.runIf(hasTools("unzip", "tar", "gzip"))(
  "the project's own documents become archives that unzip and tar accept",
  () => {
    const cwd = scratchFolder();
    const { status, stderr } = build(cwd);
    expect(status).toBe(0);
    expect(runText("unzip", ["-t", "out/site.zip"], { cwd })).toContain("No errors");
    const names = runText("tar", ["-tzf", "out/site.tar.gz"], { cwd }).trim().split(/\r?\n/);
    expect(names).toEqual(
      expect.arrayContaining([
        "README.html",
        "docs/architecture.html",
        "docs/images/console.png",
        "examples/build-site/formats.html",
      ]),
    );
    const pages = names.filter((name) => name.endsWith(".html"));
    expect(decodeYaml(readFileSync(join(cwd, "out/manifest.yaml")))).toEqual({ pages });
    expect(stderr).toContain(`Converted ${pages.length} documents`);
  },
);

test.runIf(hasTools("unzip"))("any folder converts, with its links and without losing a page", () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "in/sub"), { recursive: true });
  writeFileSync(join(cwd, "in/sub/index.md"), "[up](../a.md#top)");
  writeFileSync(join(cwd, "in/a.md"), "# A");
  writeFileSync(join(cwd, "in/a.csv"), "x;y\n<b>;2\n");
  expect(build(cwd, "in", "built").status).toBe(0);
  const read = (name) => runText("unzip", ["-p", "built/site.zip", name], { cwd });
  expect(read("sub/index.html")).toContain('href="../a.md.html#top"');
  expect(read("a.md.html")).toContain(">A</h1>");
  expect(read("a.csv.html")).toContain("<td>&lt;b&gt;</td>");
});

test("a bad file is named, and nothing is written", () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "bad.csv"), 'a,b\n1,"open\n');
  expect(build(cwd, ".")).toMatchObject({ status: 1, stderr: expect.stringMatching(/bad\.csv: .*quot/) });
  expect(existsSync(join(cwd, "out"))).toBe(false);
});
