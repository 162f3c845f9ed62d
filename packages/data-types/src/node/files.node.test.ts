import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { sundryError } from "@test/errors";
import { scratchFolder } from "@test/system";
import { expect, test } from "vitest";
import { decodeFile } from "../index.js";
import { deleteFile, findRepositoryRoot, readFile, resolveLocalPath, writeFile } from "./index.js";

const isWindows = process.platform === "win32";

test.each(["json", "yaml", "toml", "tf"])("a .%s file is written by its suffix, in new folders", (suffix) => {
  const tld = scratchFolder();
  const filePath = writeFile(`a/b/c.${suffix}`, { port: 80 }, { tld });
  expect(filePath).toBe(join(tld, `a/b/c.${suffix}`));
  expect(decodeFile(readFile(filePath), { filePath })).toEqual({ port: 80 });
});

test("strings and bytes are written and read as they are", () => {
  const tld = scratchFolder();
  expect(readFile(writeFile("a.json", "not json", { tld }))).toBe("not json");
  const bytes = readFile(writeFile("b.json", new Uint8Array([0, 255]), { tld }), { as: "bytes" });
  expect(bytes).toStrictEqual(new Uint8Array([0, 255]));
  expect(readFile(writeFile("c.txt", [1], { tld, format: "json" }))).toBe("[\n  1\n]\n");
});

test.skipIf(isWindows)("a file keeps its mode, and a link stays a link", () => {
  const tld = scratchFolder();
  fs.symlinkSync("real", join(tld, "link"));
  writeFile("link", "one", { tld });
  fs.chmodSync(join(tld, "real"), 0o750);
  writeFile("link", "two", { tld });
  expect([readFile("real", { tld }), fs.statSync(join(tld, "real")).mode & 0o777]).toEqual(["two", 0o750]);
  expect(fs.readlinkSync(join(tld, "link"))).toBe("real");
});

test("a value that cannot be encoded leaves the old file whole", () => {
  const path = writeFile("a.toml", { a: 1 }, { tld: scratchFolder() });
  expect(() => writeFile(path, { a: null })).toThrow(sundryError("INVALID_INPUT"));
  expect(readFile(path)).toBe("a = 1\n");
});

test.skipIf(isWindows)("a write that fails midway leaves the old file whole, and nothing else", () => {
  const tld = scratchFolder();
  const path = writeFile("a.txt", "old", { tld });
  const script = `import { writeFile } from "@sundry/data-types/node";
    try { writeFile(process.argv[1], "x".repeat(1e6)); } catch (error) { console.log(error.code); }`;
  const limited = [
    "-c",
    'ulimit -f 8; exec "$@"',
    "sh",
    process.execPath,
    "--input-type=module",
    "-e",
    script,
    path,
  ];
  const { stdout } = spawnSync("sh", limited, { cwd: import.meta.dirname, encoding: "utf8" });
  expect([stdout, readFile(path), fs.readdirSync(tld)]).toEqual(["IO\n", "old", ["a.txt"]]);
});

test("a missing file or a folder is a clear error", () => {
  const tld = scratchFolder();
  expect(() => readFile("none", { tld })).toThrow(sundryError("IO", "no such file"));
  expect(() => writeFile(tld, "")).toThrow(sundryError("IO", "Cannot write"));
  expect(() => deleteFile(tld)).toThrow(sundryError("IO", "Cannot delete"));
  expect(() => readFile("")).toThrow(sundryError("INVALID_INPUT"));
});

test("deleteFile tells whether there was a file", () => {
  const path = writeFile("a", "", { tld: scratchFolder() });
  expect([deleteFile(path), deleteFile(path)]).toEqual([true, false]);
});

test("paths start from the working directory, and the checkout is there for the asking", () => {
  expect(resolveLocalPath("a")).toBe(join(process.cwd(), "a"));
  const tld = scratchFolder();
  expect(findRepositoryRoot(tld)).toBeUndefined();
  writeFile(".git", "gitdir: elsewhere", { tld });
  expect(findRepositoryRoot(join(tld, "a/b"))).toBe(tld);
});

test("a .tfvars file gets only attributes", () => {
  const path = writeFile("x.tfvars", { data: { eu: { prod: {} } } }, { tld: scratchFolder() });
  expect(readFile(path)).toBe("data = {\n  eu = {\n    prod = {}\n  }\n}\n");
});
