import { join } from "@test/bytes";
import { sundryError } from "@test/errors";
import { textCases } from "@test/test-data";
import { expect, test } from "vitest";
import { htmlToMarkdown, markdownToHtml } from "../index.js";

const cases = await textCases("htmlToMarkdown");
const tight = (html) => html.replace(/>\s+</g, "><").trim();

test.for(cases)("$why", ({ input, content, rendersAs }) => {
  const markdown = htmlToMarkdown(input).content;
  if (rendersAs) expect(tight(markdownToHtml(markdown).content)).toBe(tight(rendersAs));
  else expect(markdown).toBe(content);
});

test.each([
  [
    "<h2>A <i>b</i></h2><p><b>c</b> <s>d</s> H<sub>2</sub>O</p><hr>",
    "## A *b*\n\n**c** ~~d~~ H<sub>2</sub>O\n\n---",
  ],
  ["<em><strong>a</strong></em> <b>b <i>c</i></b>", "***a*** **b _c_**"],
  ["<b>Note:</b>a <b>Note:&nbsp;</b>b", "<strong>Note:</strong>a **Note:**\xa0b"],
  ["<p>2*3 is ~6, a_b [1] & 1 < 2 in C:\\dir</p>", "2*3 is ~6, a_b [1] & 1 < 2 in C:\\dir"],
  ["<p>1. *a* ~b~<br># [c](d)</p>", "1\\. \\*a\\* \\~b\\~\\\n\\# [c\\](d)"],
  ["<p>http://a.b/c_d and http://a.b/_c_</p>", "http://a.b/c_d and http\\://a.b/\\_c\\_"],
  [
    '<a href="a b" title=\'"t"\'>x</a> <a href="https://a.b">https://a.b</a> <a name=n>y</a>',
    '[x](<a b> "\\"t\\"") <https://a.b> y',
  ],
  ['<a href="/"><img src="data:," data-src="i.png" alt="[i]"></a>', "[![\\[i\\]](i.png)](/)"],
  ['<h1><a href="#a"></a>A</h1><a href="/"><h2>B</h2><p>c</p></a>', "# A\n\n## [B](/)\n\n[c](/)"],
  ['<code><a href="v">Vec</a>&lt;T&gt;</code>', "[`Vec`](v)`<T>`"],
  ['<pre class="x"><code class="hljs language-js"><b>a</b>\n\n  b</code></pre>', "```js\na\n\n  b\n```"],
  [
    '<div class="highlight-python"><div><pre>\n<div>a</div><div>b<br>c</div></pre></div></div>',
    "```python\na\nb\nc\n```",
  ],
  ["<ol start=9><li>a<ul><li>b</ul><li>c</ol><ol><li>d</ol>", "9. a\n   - b\n10. c\n\n1) d"],
  ["<ul><li><p>a<li>b</li><ul><li>c</ul></ul>", "- a\n\n- b\n\n  - c"],
  [
    "<ul><li><input type=checkbox checked> a<li><input type=checkbox>b<li>[x] c</ul>",
    "- [x] a\n- [ ] b\n- \\[x] c",
  ],
  ["<blockquote>a<blockquote><p>b<p>c</blockquote></blockquote>", "> a\n>\n> > b\n> >\n> > c"],
  ["<p>&nbsp;</p><p><br>a<br></p><head><title>t</title></head><p hidden><script>c</script>", "a"],
  ["<b>1<p>2</b>3</p><p><i>4<p>5", "**1**\n\n**2**3\n\n*4*\n\n*5*"],
  ['<b style="font-weight:normal"><p>a</p></b>', "a"],
])("%s", (html, markdown) => expect(htmlToMarkdown(html)).toMatchObject({ content: markdown, warnings: [] }));

test.each([
  ["no header", "<tr><td>a<td>日本", ["|     |      |", "| --- | ---- |", "| a   | 日本 |"]],
  [
    "alignment",
    "<tr><th align=right>a<th style='text-align:center'>b<th>c<tr><td>1<td>2<td align=left>3",
    ["| a   | b   | c   |", "| --: | :-: | :-- |", "| 1   | 2   | 3   |"],
  ],
  [
    "spans",
    "<tr><th colspan=2>a<th>b<tr><td rowspan=2>c<td>d<td>e<tr><td colspan=99>f",
    ["| a   |     | b   |", "| --- | --- | --- |", "| c   | d   | e   |", "|     | f   |     |"],
  ],
  [
    "blocks in a cell",
    "<tr><th>h<tr><td><p>a<p>b<ul><li>c</ul><pre>d|\ne</pre>",
    [`| h${" ".repeat(36)} |`, `| ${"-".repeat(37)} |`, "| a<br>b<ul><li>c</li></ul>`d\\|`<br>`e` |"],
  ],
  [
    "a caption, a footer and stray text",
    "<caption>c</caption><tfoot><tr><td>f</tfoot>x<tr><th>h",
    ["c", "", "x", "", "| h   |", "| --- |", "| f   |"],
  ],
  [
    "a page laid out in it",
    "<tr><td><h1>a</h1>b<td><table><tr><th>c</table>",
    ["# a", "", "b", "", "| c   |", "| --- |"],
  ],
])("a table with %s", (_, rows, lines) =>
  expect(htmlToMarkdown(`<table>${rows}</table>`).content.split("\n")).toEqual(lines),
);

test("what Markdown cannot hold gives a warning", () => {
  const { content, warnings } = htmlToMarkdown(
    '<a href=" java\nscript:x()">a</a><video src=v></video><table><tr><td colspan=2>',
  );
  expect(content).toMatch(/^a\n/);
  expect(warnings).toEqual([
    expect.stringContaining("script"),
    expect.stringContaining("video"),
    expect.stringContaining("span"),
  ]);
});

test("links are resolved against baseUrl and <base>", () => {
  const convert = (html, baseUrl) =>
    htmlToMarkdown(`${html}<a href="../a">x</a><img src="i">`, { baseUrl }).content;
  expect(convert("", "https://h.test/d/e/")).toBe("[x](https://h.test/d/a)![](https://h.test/d/e/i)");
  expect(convert('<base href="/b/">', new URL("https://h.test/d/"))).toBe(
    "[x](https://h.test/a)![](https://h.test/b/i)",
  );
  expect(() => convert("", "/d")).toThrow(sundryError("INVALID_OPTION", "baseUrl"));
});

test.each([
  '<meta charset="windows-1251">',
  '<!-- <meta charset=koi8-r> --><META HTTP-EQUIV=Content-Type CONTENT="text/html; charset=cp1251">',
])("bytes follow %s", (meta) => {
  expect(htmlToMarkdown(join(meta, Uint8Array.of(0xe4, 0xe0)))).toMatchObject({
    content: "да",
    warnings: [],
  });
  expect(htmlToMarkdown(join("\ufeff", meta, "да")).content).toBe("да");
});

test("an unknown declared encoding is passed over", () => {
  expect(htmlToMarkdown(join("<meta charset=none>é")).content).toBe("é");
});

test.each(["<div>", "<span>", "<b>", "<sup>", "<a href=a>", "<p><i>", "<svg>", "<h1><div>"])(
  "100,000 nested %s convert",
  (tag) => {
    expect(htmlToMarkdown(`${tag.repeat(100_000)}deep${"</x>".repeat(100_000)}`).content).toContain("deep");
  },
);

test.each(["<blockquote>", "<ul><li>", "<table><td>"])("100,000 nested %s are refused", (tag) => {
  expect(() => htmlToMarkdown(tag.repeat(100_000))).toThrow(sundryError("LIMIT_EXCEEDED", "maxDepth"));
});

test("spans cannot make a small table huge", () => {
  const html = `<table><tr>${"<td colspan=1000 rowspan=0>".repeat(100)}${"<tr><td>".repeat(6000)}`;
  expect(() => htmlToMarkdown(html)).toThrow(sundryError("LIMIT_EXCEEDED", "maxPaddedCells"));
});

test.each([
  ['<span style="font-weight:700">a</span> <span style="font-style:italic">b</span> c', "**a** *b* c"],
  ['<span style="text-decoration:line-through">$10</span> $5', "~~$10~~ $5"],
  ['<p style="white-space:pre-wrap">a\n  b</p>', "a\\\n&nbsp;\xa0b"],
  [
    '<div style="font-family:monospace;white-space:pre"><div>if a:</div><div>  b</div></div>',
    "```\nif a:\n  b\n```",
  ],
  ['<table><tr><td><pre>1\n2</pre><td><pre lang="py">a\nb</pre></table>', "```py\na\nb\n```"],
  ["<table><tr><td>Logo<tr><td><p>Hi</p><p>Bye</p></table>", "Logo\n\nHi\n\nBye"],
  ['<img srcset="a.png, b.png 2x" alt="A">', "![A](a.png)"],
])("what editors, highlighters and mail write keeps its meaning: %s", (html, markdown) => {
  expect(htmlToMarkdown(html)).toMatchObject({ content: markdown, warnings: [] });
});

test.each(["<del>a</del><b>(b)</b>", "<b>(a)</b><del>b</del>", "a\\&nbsp;"])("%s renders back", (html) => {
  const back = markdownToHtml(htmlToMarkdown(html).content).content;
  expect(back.trim()).toBe(`<p>${html.replaceAll("b>", "strong>").replace("&nbsp;", "\xa0")}</p>`);
});

test.each([
  ["<ol><li>a<li value=5>b</ol>", "other numbers"],
  ["<ol reversed><li>a<li>b</ol>", "other numbers"],
  ["<math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>", "MathML"],
])("%s gives a warning", (html, words) => {
  expect(htmlToMarkdown(html).warnings).toEqual([expect.stringContaining(words)]);
});

test.each([
  [
    '<pre><span class="linenos">1</span>a\n<span class="linenos"><span>2</span></span>  b</pre>',
    "```\na\n  b\n```",
  ],
  [
    '<pre><span style="display:flex"><span style="user-select:none">1</span><span>a\n</span></span></pre>',
    "```\na\n```",
  ],
  [
    '<pre><input type="checkbox"><code class="language-js">a</code><code class="language-ts">b</code><button>copy</button></pre>',
    "```js\na\n```\n\n```ts\nb\n```",
  ],
  ['<pre><span style="user-select:none">+</span>a</pre>', "```\n+a\n```"],
  [
    '<pre><span style="display:block">a</span>\n<span style="display:block">b</span>\n</pre>',
    "```\na\nb\n```",
  ],
  ['<pre><code class="language-js">a = </code><code class="language-js">1</code></pre>', "```js\na = 1\n```"],
  ['<p><span style="display:block">a</span><span style="display:block">b</span></p>', "a\n\nb"],
  ['<h1><span style="display:block">a</span><span style="display:block">b</span></h1>', "# a b"],
])("what stands around the content in %s is not part of it", (html, markdown) =>
  expect(htmlToMarkdown(html).content).toBe(markdown),
);

test("a list with letters gets numbers, and a warning", () =>
  expect(htmlToMarkdown("<ol type=a><li>x</ol>")).toMatchObject({
    content: "1. x",
    warnings: [expect.stringContaining("other numbers")],
  }));
