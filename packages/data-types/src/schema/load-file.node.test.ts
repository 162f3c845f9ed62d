import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { sundryError } from "@test/errors";
import { scratchFolder } from "@test/system";
import { expect, test } from "vitest";
import * as z from "zod";
import { filePath } from "../index.js";
import { loadFile, loadYaml } from "./index.js";

const schema = z.object({ port: z.int() });

function folderWith(name, content) {
  const tld = scratchFolder();
  writeFileSync(join(tld, name), content);
  return tld;
}

test.each([
  ["app.yaml", "\n\nport: 80", "3:7"],
  ["app.json", '{ // c\n"port": 80 }', "2:9"],
  ["app.toml", "port = 80", "1:8"],
  ["app.tfvars", "port = 80", "1:8"],
  ["app.md", "--- \r\na: 4e512\r\nport: 80\r\n---\r\n: [", "3:7"],
  ["app.mdx", "+++\nport = 80\n+++\n", "2:8"],
])("%s is loaded by its suffix", (name, text, place) => {
  expect(loadFile(name, schema, { tld: folderWith(name, text) })).toEqual({ port: 80 });
  const tld = folderWith(name, Buffer.from(`\ufeff${text.replace("80", '"x"')}`, "utf16le"));
  expect(() => loadFile(name, schema, { tld })).toThrow(
    sundryError("INVALID_INPUT", `\n  ${name}:${place} port: `),
  );
});

test("front matter gets text as written, and a page without it has no keys", () => {
  const load = (text) => loadFile("a.md", z.object({ v: z.string() }), { tld: folderWith("a.md", text) });
  expect(load("---\nv: 1.10\n---\n")).toEqual({ v: "1.10" });
  for (const text of ["Text", "---\n---\n", "---\nA heading\n---\n"])
    expect(() => load(text)).toThrow(sundryError("INVALID_INPUT", "a.md:1:1 v: "));
  expect(() => load("---\nv: a\nv: b\n---\n")).toThrow(sundryError("INVALID_INPUT", "a.md", { line: 3 }));
});

test("a source that is a file names itself", () => {
  const path = join(folderWith("é 100%.yaml", "port: x"), "é 100%.yaml");
  expect(() => loadYaml(filePath(path), schema)).toThrow(sundryError("INVALID_INPUT", "é 100%.yaml:1:7"));
});

test("a file needs a format, and has to exist", () => {
  const tld = folderWith(".rc", "port: 80");
  expect(loadFile(".rc", schema, { tld, format: "yaml" })).toEqual({ port: 80 });
  expect(() => loadFile(".rc", schema, { tld })).toThrow(sundryError("INVALID_OPTION", "format"));
  expect(() => loadFile("a.yaml", schema, { tld })).toThrow(sundryError("IO", "a.yaml"));
});
