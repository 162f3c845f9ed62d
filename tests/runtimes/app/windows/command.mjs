import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { zipList } from "@sundry/compress";
import { listing, place } from "./support.mjs";

const SCRIPT = fileURLToPath(new URL("../node_modules/@sundry/cli/dist/sundry.js", import.meta.url));
const TREE = {
  "dist/a.js": "a",
  "dist/a b.js": "",
  "dist/a.map": "m",
  "dist/.env": "e",
  "dist/tmp/b.js": "b",
  "1.txt": "1",
  "2.TXT": "2",
};

/** Runs a line in cmd.exe, through a batch file like the one that npm writes. */
function sundry(cwd, line) {
  fs.writeFileSync(join(cwd, "sundry.cmd"), `@"${process.execPath}" "${SCRIPT}" %*\r\n`);
  const { status, stdout, stderr } = spawnSync(`sundry ${line}`, { cwd, shell: true, encoding: "utf8" });
  fs.rmSync(join(cwd, "sundry.cmd"));
  return { status, stdout, stderr };
}

for (const [line, names] of [
  [
    "zip-create dist -o o.zip --exclude '*.map' --exclude='.env' --exclude 'a b.js'",
    ["dist/a.js", "dist/tmp/b.js"],
  ],
  ['zip-create dist -o o.zip --exclude dist\\tmp --exclude "a*"', ["dist/.env"]],
  ["zip o.zip dist\\*", ["dist/a b.js", "dist/a.js", "dist/a.map", "dist/tmp/b.js"]],
  ["zip-create -C dist */?.js -o o.zip", ["tmp/b.js"]],
])
  test(`sundry ${line}`, async (t) => {
    const cwd = place(t, TREE);
    const { status, stderr } = sundry(cwd, line);
    assert.equal(status, 0, stderr);
    const { entries } = await zipList(join(cwd, "o.zip"));
    assert.deepEqual(
      entries.filter(({ isDir }) => !isDir).map(({ name }) => name),
      names,
    );
  });

test("wildcards name files, and in an archive they name entries", (t) => {
  const cwd = place(t, TREE);
  assert.equal(sundry(cwd, "gzip *.txt").status, 0);
  assert.deepEqual(
    listing(cwd).filter((name) => name.endsWith(".gz")),
    ["1.txt.gz", "2.TXT.gz"],
  );
  assert.match(sundry(cwd, "gzip *.none").stderr, /\*\.none/);
  assert.match(sundry(cwd, "text-to-html *.txt").stderr, /matches 2 files/);
  sundry(cwd, "zip o.zip dist");
  assert.equal(sundry(cwd, "unzip *.zip dist\\tmp\\b.js *.map -d out").status, 0);
  assert.deepEqual(listing(join(cwd, "out")), ["dist", "dist/a.map", "dist/tmp", "dist/tmp/b.js"]);
  assert.equal(sundry(cwd, "cat o.zip dist\\a.js").stdout, "a");
});

test("a value loses its quotes and keeps its wildcards, and an error has the path as typed", (t) => {
  const cwd = place(t, { "a.json": '{\r\n  "a": ""\r\n}\r\n' });
  sundry(cwd, "set a.json a '*.json is'");
  assert.equal(fs.readFileSync(join(cwd, "a.json"), "utf8"), '{\r\n  "a": "*.json is"\r\n}\r\n');
  assert.match(sundry(cwd, "gzip no\\such.txt").stderr, /[^\\]\\such\.txt"/);
});
