import fc from "fast-check";
import { expect, test } from "vitest";
import { markdownToHtml } from "../markdown-to-html.js";

const ids = (source) => markdownToHtml(source).headings.map(({ id }) => id);

test.each([
  ["Hello, World!", "hello-world", "Hello, World!"],
  ["`a_b(c)` &amp; *d*", "a_bc--d", "a_b(c) & d"],
  ["[Link](url) <kbd>x</kbd>", "link-x", "Link x"],
  ["Title ![badge](b.svg)", "title-", "Title"],
  ["🎉 Привет 世界", "-привет-世界", "🎉 Привет 世界"],
  ["`<b>`", "b", "<b>"],
  ["__proto__ \\_\\_proto\\_\\_", "proto-__proto__", "proto __proto__"],
  ["???", "section", "???"],
])("%j gets the id %j", (heading, id, text) => {
  expect(markdownToHtml(`## ${heading}`).headings).toEqual([{ level: 2, id, text }]);
});

test("numbers repeats as GitHub does, in the order of the page", () => {
  expect(ids("# a\n> # a\n\na-1\n===\n- # a")).toEqual(["a", "a-1", "a-1-1", "a-2"]);
});

test("never gives two headings one id", () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom("a", "A", "a-1", "a 1", "a-1-1", "a-2", "?", "section")),
      (texts) => {
        expect(new Set(ids(texts.map((text) => `# ${text}\n`).join(""))).size).toBe(texts.length);
      },
    ),
  );
});

test("replaces [TOC] with nested links, whatever levels are skipped", () => {
  const { content } = markdownToHtml("## a\n\n[TOC]\n\n# b\n### $& \\<c>\n## d\n# e");
  expect(/<nav.*nav>/s.exec(content)[0].replaceAll("\n", "")).toBe(
    '<nav class="toc"><ul><li><a href="#a">a</a></li><li><a href="#b">b</a><ul>' +
      '<li><a href="#-c">$&amp; &lt;c&gt;</a></li><li><a href="#d">d</a></li></ul></li>' +
      '<li><a href="#e">e</a></li></ul></nav>',
  );
  expect(markdownToHtml("[TOC]").content).toBe("");
});

test.each(["See [TOC]", "`[TOC]`", "\\[TOC]", "[TOC]\n\n[toc]: #x", "\0toc\0"])(
  "leaves %j alone",
  (source) => {
    expect(markdownToHtml(`# a\n${source}`).content).toMatch(/<p>.*toc/i);
  },
);
