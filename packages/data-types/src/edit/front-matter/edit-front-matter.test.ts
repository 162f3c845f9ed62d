import { sundryError } from "@test/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeFrontMatter } from "../../index.js";
import { editFrontMatter } from "../index.js";

const setB = (page) => (page.b = [2]);
const dropA = (page) => void delete page.a;

test.each([
  ["---\na: 'x' # c\n---\nText  \r\n", setB, "---\na: 'x' # c\nb:\n  - 2\n---\nText  \r\n"],
  ["\ufeff--- \r\nb: [1]\r\n...\r\nText\n", setB, "\ufeff--- \r\nb: [2]\r\n...\r\nText\n"],
  ["+++\na = 1 # c\n+++", setB, "+++\na = 1 # c\nb = [2]\n+++"],
  ["+++\n+++\n", setB, "+++\nb = [2]\n+++\n"],
  ["---\n---\nText", setB, "---\nb:\n  - 2\n---\nText"],
  ["---\n# c\n---\n", setB, "---\n# c\nb:\n  - 2\n---\n"],
  ["# Hi\n", setB, "---\nb:\n  - 2\n---\n# Hi\n"],
  ["\ufeff# Hi\r\n", setB, "\ufeff---\r\nb:\r\n  - 2\r\n---\r\n# Hi\r\n"],
  ["---\nA heading\n---\n", setB, "---\nb:\n  - 2\n---\n---\nA heading\n---\n"],
  ["---\na: 1\n\nc: 3\n---\n", dropA, "---\nc: 3\n---\n"],
  ["---\n\na: 1\nc: 3\n---\n", dropA, "---\n\nc: 3\n---\n"],
  ["---\na: 1\n---\nText", dropA, "---\n---\nText"],
  ["+++\na = 1\n+++\nText", dropA, "+++\n+++\nText"],
  ["---\n{}\n---\n", dropA, "---\n{}\n---\n"],
  ["Text", dropA, "Text"],
])("edits %j", (text, change, expected) => {
  expect(editFrontMatter(text, change)).toBe(expected);
});

test("defaultFormat counts only for a new block", () => {
  const edit = (text, defaultFormat) => editFrontMatter(text, () => ({ a: 2 }), { defaultFormat });
  expect(edit("Text", "toml")).toBe("+++\na = 2\n+++\nText");
  expect(edit("---\na: 1\n---\n", "toml")).toBe("---\na: 2\n---\n");
  expect(() => edit("", "json")).toThrow(sundryError("INVALID_OPTION", "defaultFormat"));
});

test.each([
  ["---\nmode: 0644\n---\n", "leading-zero", 2],
  ["---\nA heading\n---\n", "not-front-matter", 1],
])("%j warns once, and calls the change once", (text, reason, line) => {
  const seen = [];
  editFrontMatter(text, () => ({ b: seen.push("call") }), {
    onDiagnostic: (found) => seen.push(found),
  });
  expect(seen).toMatchObject([{ reason, line }, "call"]);
});

test("refuses what would not be front matter", () => {
  for (const text of ["", "---\na: 1\n---\n", "+++\n+++\n"])
    expect(() => editFrontMatter(text, () => [1], { returnValue: "replace" })).toThrow(
      sundryError("INVALID_INPUT", "object"),
    );
  expect(() => editFrontMatter("+++\na = '''\nx\n'''\n+++\n", () => ({ a: "x\n+++\ny\n" }))).toThrow(
    sundryError("UNSUPPORTED", "+++", { reason: "cannot-edit" }),
  );
  expect(() => editFrontMatter("---\na: 1\n", setB)).toThrow(sundryError("INVALID_INPUT", "never closes"));
});

test("any data reads back, above the same body", () => {
  const text = fc.string({ unit: fc.constantFrom("---", "...", "\n", "\r\n", " ", "a: ", "#", "é") });
  const data = fc.dictionary(text, fc.oneof(text, fc.integer(), fc.array(text)), { noNullPrototype: true });
  const head = fc.constantFrom("Text", "---\n---\n", "---\r\na: 1\r\n---\r\n", "+++\na = 1\n+++\n");
  fc.assert(
    fc.property(head, text, data, (start, rest, value) => {
      const edited = decodeFrontMatter(editFrontMatter(start + rest, () => value));
      expect([edited.data, edited.body]).toEqual([value, decodeFrontMatter(start + rest).body]);
    }),
  );
});

test.each([
  ["---\nb: 1 # of b\na: 2\n---\nText", "---\na: 2\nb: 1 # of b\n---\nText"],
  ["+++\nb = 1 # of b\na = 2\n+++\nText", "+++\na = 2\nb = 1 # of b\n+++\nText"],
])("the editor of %j gets the options", (text, expected) => {
  expect(editFrontMatter(text, ({ a, b }) => ({ a, b }), { reorder: true })).toBe(expected);
});
