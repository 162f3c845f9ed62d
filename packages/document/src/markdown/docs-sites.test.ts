import { sundryError } from "@test/errors";
import { describe, expect, test } from "vitest";
import { markdownToHtml } from "../index.js";

test.each([
  ['+++\ntitle = "A"\n\n[params]\n+++\nText', 'title = "A"\n\n[params]', "toml"],
  ["+++\r\n# c\r\n[a]\r\n+++\r\nText", "# c\n[a]", "toml"],
  ["\n \n---\ntitle: A\n---\nText", "title: A", "yaml"],
  ["\n+++\n+++\nText", "", "toml"],
  ["+++\n# Only a comment\n+++\nText", "# Only a comment", "toml"],
  ["+++\n[ menu.main ] # c\n+++\nText", "[ menu.main ] # c", "toml"],
  ['+++\n"a b" . c = 1\n+++\nText', '"a b" . c = 1', "toml"],
])("%j has front matter", (source, frontMatter, frontMatterFormat) => {
  expect(markdownToHtml(source)).toMatchObject({ content: "<p>Text</p>\n", frontMatter, frontMatterFormat });
});

test.each([
  "+++\nProse.\n+++",
  "+++\na = 1",
  "\n---\nProse.\n---",
  "\n    ---\na: 1\n---",
  "+++\na = 1\n---",
])("%j has none", (source) => expect(markdownToHtml(source).frontMatter).toBeUndefined());

test("an element's name is its id, as a link on GitHub finds it", () => {
  expect(markdownToHtml('<h3 name="a">A</h3>\n<a name="b"></a>')).toMatchObject({
    content: '<h3 id="a">A</h3>\n<a name="b"></a>\n',
    warnings: [],
  });
  expect(markdownToHtml('<p id="a" name="b">A</p>')).toMatchObject({
    content: '<p id="a">A</p>\n',
    warnings: { length: 1 },
  });
});

describe("rewriteUrl", () => {
  const rewriteUrl = (url, kind) => `/${kind}/${url}`;

  test.each(["sanitize", "keep"])("changes every link and image once, with rawHtml: %s", (rawHtml) => {
    const source = `# [h](a)\n\n[![i](b)][r] <https://c> www.d.e <A HREF = f title=g>x</A>[^1] \`[c](no)\`\n\n[r]: g\n[^1]: [n](h)
\n<picture><source srcset='i 1x,j,k 2x, l'><img src="m?a&amp;b"/></picture><!-- <a href=no> --><video src=n poster=o></video>`;
    const { content } = markdownToHtml(source, { rewriteUrl, rawHtml });
    expect(Array.from(content.matchAll(/(?:href|src|srcset|poster)="([^#"]+)"/gi), ([, url]) => url)).toEqual(
      [
        ...["/link/a", "/link/g", "/image/b", "/link/https://c", "/link/http://www.d.e", "/link/f"],
        ...["/image/i 1x,/image/j,k 2x, /image/l", "/image/m?a&amp;b", "/media/n", "/image/o", "/link/h"],
      ],
    );
    expect(content).not.toContain("/no");
  });

  test("changes frames and the sources of quotes", () => {
    const source = "<iframe src=a></iframe><object data=b></object><q cite=c>d</q><script src=e></script>";
    expect(markdownToHtml(source, { rewriteUrl, rawHtml: "keep" }).content).toBe(
      '<iframe src="/media/a"></iframe><object data="/media/b"></object><q cite="/link/c">d</q><script src=e></script>\n',
    );
  });

  test("a result stays one URL in a srcset", () => {
    const { content } = markdownToHtml('<img srcset="a 2x">', { rewriteUrl: () => "b c," });
    expect(content).toBe('<img srcset="b%20c%2C 2x">\n');
  });

  test("its result is checked and escaped, and undefined keeps the URL", () => {
    const html = (result) =>
      markdownToHtml('[a](doc:x) <a href="doc:x">b</a>', { rewriteUrl: () => result }).content;
    expect(html("javascript:run()")).toBe("<p>a <a>b</a></p>\n");
    expect(html('"&copy;')).toBe('<p><a href="%22&amp;copy;">a</a> <a href="&quot;&amp;copy;">b</a></p>\n');
    expect(markdownToHtml("[a](b&amp;c)", { rewriteUrl() {} }).content).toContain('"b&amp;c"');
  });

  test.each([5, () => 5, () => JSON.parse("{")])("%s is refused", (rewriteUrl) =>
    expect(() => markdownToHtml("[a](b)", { rewriteUrl })).toThrow(
      sundryError("INVALID_OPTION", "rewriteUrl"),
    ),
  );
});

test("nl2br makes every line end a break", () => {
  for (const extensions of [["nl2br"], ["nl2br", {}]])
    expect(markdownToHtml("a\nb", { extensions }).content).toBe("<p>a<br>\nb</p>\n");
});

test.each([
  ["admonition", '"alerts"'],
  ["markdown.extensions.tables", 'Use "tables"'],
  ["markdown.extensions.toc:TocExtension", 'Use "toc"'],
  ["pymdownx.keys", "Leave it out"],
  ["constructor", "nl2br"],
])("the error for %s says what to use", (name, advice) =>
  expect(() => markdownToHtml("", { extensions: [name] })).toThrow(sundryError("INVALID_OPTION", advice)),
);
