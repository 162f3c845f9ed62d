import { expect, test } from "vitest";
import { markdownToHtml } from "../markdown-to-html.js";

test.each([
  "title: Hello",
  "Title: Hello\nLast edited: today",
  "# A comment\ntitle: Hello",
  "\ntitle: Hello\n",
  "tags:\n- a\n- b\nlist: [\n  1\n]",
  "text: |\n  ---\n\n  more",
  '"a: b": 1\nog:title: 標題\n標題: 2',
  '{ "title": "Hello" }',
  "",
])("takes out %j", (yaml) => {
  expect(markdownToHtml(`---\n${yaml}\n---\nText`)).toMatchObject({
    content: "<p>Text</p>\n",
    frontMatter: yaml,
  });
});

test.each([
  ["---\n---\n", ""],
  ["--- \na: 1\n...\n", "a: 1"],
  ["---\na: 1\n---", "a: 1"],
])("reads the fences of %j", (source, frontMatter) => {
  expect(markdownToHtml(source)).toMatchObject({ content: "", frontMatter });
});

test.each([
  "---\n\nSome text.\n\n---\nMore",
  "---\nA heading\n---",
  "---\n# A heading\n---",
  "---\n# A heading\n\nNote: read this.\n\n---",
  "---\n\nNote: read this.\n\n---",
  "---\nNote: read this\nand this.\n---",
  "---\n**Note**: read this\n---",
  "---\n- a\n- b\n---",
  "---\nhttp://a.test\n---",
  "---\ntitle: never closed",
  "----\na: 1\n----",
  "Text\n\n---\na: 1\n---",
])("keeps %j in the page", (source) => {
  const result = markdownToHtml(source, { extensions: ["front_matter"] });
  expect(result).toStrictEqual(markdownToHtml(source, { extensions: [] }));
  expect(result.content).toContain("<hr>");
});
