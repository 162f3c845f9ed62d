import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { sundryError } from "@test/errors";
import { hasTools, scratchFolder } from "@test/system";
import { expect, test } from "vitest";
import { editFile } from "../index.js";

function fileWith(name, content) {
  const path = join(scratchFolder(), name);
  fs.writeFileSync(path, content, { mode: 0o640 });
  return path;
}

const setPort = (config) => ({ ...config, port: 81 });

test.each([
  ["tsconfig.json", '{ "port": 80, /* c */ }'],
  ["a.jsonc", '{ "port": 80 } // c'],
  ["a.yml", "port: 80 # c\r\n"],
  ["a.toml", "port = 80 # c"],
  ["a.md", "---\nport: 80\n---\nport: 80\n"],
  ["a.MDX", "+++\r\nport = 80\r\n+++\r\n<A />\n"],
  ["a.tf", "port = 80 // c\n"],
])("%s is edited by its suffix", (name, text) => {
  const path = fileWith(name, text);
  expect([editFile(path, setPort), fs.readFileSync(path, "utf8")]).toEqual([true, text.replace("80", "81")]);
});

test("a file is not written when nothing changed", () => {
  const path = fileWith("a.yaml", "port: 81\n");
  fs.utimesSync(path, 1, 1);
  expect([editFile(path, setPort), fs.statSync(path).mtimeMs]).toEqual([false, 1000]);
});

test.skipIf(process.platform === "win32" || !hasTools("iconv")).each([
  ["UTF-8", "\ufeff# é\n"],
  ["UTF-16LE", "\ufeff# é\n"],
  ["UTF-16BE", "# é and more\n"],
  ["CP1252", "# un café à 5 €\n"],
  ["SHIFT_JIS", "# 表示\n", "shift_jis"],
])("%s stays, and so does the mode", (name, head, encoding) => {
  const saved = (text) => execFileSync("iconv", ["-f", "UTF-8", "-t", name], { input: head + text });
  const path = fileWith("a.yaml", saved("port: 80\n"));
  editFile(path, setPort, { encoding });
  expect([fs.readFileSync(path), fs.statSync(path).mode & 0o777]).toEqual([saved("port: 81\n"), 0o640]);
});

test("a character that the encoding lacks is refused, and the file is whole", () => {
  const old = Buffer.from("name: un caf\xe9\n", "latin1");
  const path = fileWith("a.yaml", old);
  expect(() => editFile(path, () => ({ name: "日本" }))).toThrow(
    sundryError("UNSUPPORTED", /a\.yaml.*windows-1252/),
  );
  expect(fs.readFileSync(path)).toEqual(old);
});

test("what another program wrote meanwhile is not overwritten", () => {
  const path = fileWith("a.yaml", "port: 80\n");
  function change(config) {
    fs.writeFileSync(path, "other: 1\n");
    config.port = 81;
  }
  expect(() => editFile(path, change)).toThrow(sundryError("IO", "changed"));
});

test("all gives the documents, and .tfvars gets no blocks", () => {
  const [stream, variables] = [fileWith("a.yaml", "a: 1\n---\nb: 2\n"), fileWith("a.tfvars", "")];
  editFile(stream, (documents) => documents.map(setPort), { all: true });
  editFile(variables, () => ({ locals: { a: 1 } }));
  expect([stream, variables].map((path) => fs.readFileSync(path, "utf8"))).toEqual([
    "a: 1\nport: 81\n---\nb: 2\nport: 81\n",
    "locals = {\n  a = 1\n}\n",
  ]);
});

test("format names front matter in any file, and an error has the line in the page", () => {
  const path = fileWith("a.njk", "---\na: 1\na: 2\n---\n");
  expect(() => editFile(path, setPort, { format: "markdown" })).toThrow(
    sundryError("INVALID_INPUT", /a\.njk.*line 3/, { line: 3 }),
  );
});

test("a suffix that names no format is refused", () => {
  expect(() => editFile(fileWith(".rc", "{}"), setPort)).toThrow(sundryError("INVALID_OPTION", "format"));
});
