import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import { decodeFrontMatter } from "../../index.js";

function read(source, options = {}) {
  const warnings = [];
  const onDiagnostic = ({ reason, line }) => warnings.push([reason, line]);
  return { ...decodeFrontMatter(source, { ...options, onDiagnostic }), warnings };
}

test.each([
  ["---\na: 1\n---\n\nText\n---\nb: 2\n---\n", { a: 1 }, "\nText\n---\nb: 2\n---\n", "yaml"],
  ["\ufeff--- \r\na: 1\r\n---\t\r\nText\r\n", { a: 1 }, "Text\r\n", "yaml"],
  ["---\ra: 1\r...\rText", { a: 1 }, "Text", "yaml"],
  ["---\na: |\n  ---\n  b\n---", { a: "---\nb\n" }, "", "yaml"],
  ['---\n{ "a": 1 }\n---\n', { a: 1 }, "", "yaml"],
  ["---\n\nLast edited: today\n---\n", { "Last edited": "today" }, "", "yaml"],
  ["---\n---\nText", {}, "Text", "yaml"],
  ["---\n# only a comment\n---\nText", {}, "Text", "yaml"],
  ["+++\na = 1\n[b]\nc = '''\n---\n'''\n+++\nText", { a: 1, b: { c: "---\n" } }, "Text", "toml"],
  ["+++\r\n+++\r\n", {}, "", "toml"],
])("reads %j", (source, data, body, format) => {
  expect(read(source)).toEqual({ data, body, format, warnings: [] });
});

test.each([
  ["", false],
  ["Text\n\n---\na: 1\n---\n", false],
  ["----\na: 1\n----\n", false],
  ["---\n\nText under a rule.\n\nNote: more\n", false],
  ["{/* MDX */}\n", false],
  ["---\nA heading\n---\n", true],
  ["---\n\n**Bold** text\n\nNote: more\n\n---\n", true],
  ["---\n- a\n- b\n---\n", true],
  ["\n---\na: 1\n---\n", true],
])("%j is all body, and warns: %s", (body, warns) => {
  const warnings = warns ? [["not-front-matter", 1]] : [];
  expect(read(body)).toEqual({ data: {}, body, format: undefined, warnings });
});

test.each([
  ["---\na: 1\na: 2\n---\n", "INVALID_INPUT", 3],
  ["---\r\ntitle: a: b\r\n---\r\n", "INVALID_INPUT", 2],
  ["---\ntitle Hello\ndate: 1\n---\n", "INVALID_INPUT", 2],
  ["---\n- a: 1\n  b: 2\n---\n", "INVALID_INPUT", 2],
  ["+++\na = 1\nb = ?\n+++\n", "INVALID_INPUT", 3],
  ["---\ntitle: a\n\nText\n", "INVALID_INPUT", 1],
  ["+++\ntitle = 'a'\n---\n", "INVALID_INPUT", 1],
  ["---js\n{ a: 1 }\n---\n", "UNSUPPORTED", 1],
  ['{\n  "title": "a"\n}\nText', "UNSUPPORTED", 1],
])("refuses %j at its line in the page", (source, code, line) => {
  expect(() => read(source)).toThrow(sundryError(code, `line ${line},`, { line }));
});

test("takes bytes and the options of decodeYaml, and warns with the line in the page", () => {
  const bytes = new TextEncoder().encode("---\na: no\nmode: 0644\n---\né");
  expect(read(bytes)).toMatchObject({ body: "é", warnings: [["leading-zero", 3]] });
  expect(read(bytes, { version: "1.1" }).data).toEqual({ a: false, mode: 420 });
  expect(() => read("---\n[[[a]]]\n---\n", { maxDepth: 1 })).toThrow(sundryError("LIMIT_EXCEEDED"));
});
