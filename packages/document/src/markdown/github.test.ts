import { Marked } from "marked";
import alert from "marked-alert";
import footnote from "marked-footnote";
import { gfmHeadingId } from "marked-gfm-heading-id";
import katex from "marked-katex-extension";
import { expect, test } from "vitest";
import { defaultMarkdownExtensions, markdownToHtml } from "../index.js";

const html = (source, ...more) =>
  markdownToHtml(source, { extensions: [...defaultMarkdownExtensions, ...more] }).content.trim();
const inline = (tex) => `<span class="math math-inline">$${tex}$</span>`;
const block = (tex) => `<div class="math math-display">$$${tex}$$</div>`;
const warning = (body) =>
  `<div class="markdown-alert markdown-alert-warning">\n<p class="markdown-alert-title">Warning</p>\n${body}\n</div>`;

test.each([
  ["> [!WARNING]\n> Hot", warning("<p>Hot</p>")],
  ["> [!warning]  \n> *a*", warning("<p><em>a</em></p>")],
  ["> [!WARNING]\n>\n> Hot", warning("<p>Hot</p>")],
  ["> [!WARNING] Hot", "<blockquote>\n<p>[!WARNING] Hot</p>\n</blockquote>"],
  ["$\\{x\\}$, ($a<b*c*$) a$`x`$b", `<p>${inline("\\{x\\}")}, (${inline("a&lt;b*c*")}) a${inline("x")}b</p>`],
  ["$$\na \\\\\n- b\n$$", block("\na \\\\\n- b\n")],
  ["Text\n$$\na\n=\nb\n$$\nmore", `<p>Text</p>\n${block("\na\n=\nb\n")}\n<p>more</p>`],
  ["${A}/${B} $(a)/$(b), $$ or $$$", "<p>${A}/${B} $(a)/$(b), $$ or $$$</p>"],
  ["```math\nx\n```", block("\nx\n")],
  ["$5 and $6, $5-$6, $A/$B, `$b$` \\$a$", "<p>$5 and $6, $5-$6, $A/$B, <code>$b$</code> $a$</p>"],
  [
    "left-pad@1.3.0 a@2.x b@1.0.0-beta c@163.com",
    '<p>left-pad@1.3.0 a@2.x b@1.0.0-beta <a href="mailto:c@163.com">c@163.com</a></p>',
  ],
  [
    "[a] [b] [c]\n\n[a]: /a\u00a0\n[b]:\u00a0/b\n\u00a0\n[c]: /c",
    '<p><a href="/a">a</a> <a href="/b">b</a> <a href="/c">c</a></p>',
  ],
])("%j is %j", (source, expected) => expect(html(source)).toBe(expected));

test("footnotes are on, and may be named again", () => {
  const source = "Fact[^1]\n\n[^1]: Ibid.";
  expect([html(source), html(source, "footnotes")]).toEqual(
    Array(2).fill(markdownToHtml(source).content.trim()),
  );
  expect(html(source)).toContain("<p>Ibid. ");
});

test.each([
  ["**注意：**请看", "<strong>注意：</strong>请看"],
  ["これは**「a」**です", "これは<strong>「a」</strong>です"],
  ["见https://a.test/维基。好", '见<a href="https://a.test/%E7%BB%B4%E5%9F%BA">https://a.test/维基</a>。好'],
  ["见www.a.test好", '见<a href="http://www.a.test">www.a.test</a>好'],
])("with cjk, %j is %j", (source, expected) => expect(html(source, "cjk")).toBe(`<p>${expected}</p>`));

test.each([
  [katex, "**$x^2$** and $y$, *a $b$ d* **$a$** and $b$ ($c$)\n\n$$\nz\n$$"],
  [footnote, "**a[^1]** b[^1]\n\n[^1]: c"],
  [alert, "> [!NOTE]\n> a **b**"],
  [gfmHeadingId, "# a *b*\n\n# a b"],
])("an extension gives what it does under marked, case %#", (extension, source) => {
  expect(html(source, extension())).toBe(new Marked(extension()).parse(source).trim());
});

test("[TOC] lists the headings that an extension writes, or stays with a warning", () => {
  expect(html("[TOC]\n\n# A & b", gfmHeadingId({ prefix: "x-" }))).toContain(
    '<a href="#x-a--b">A &amp; b</a>',
  );
  const extensions = ["toc", { renderer: { heading: () => "<h1>a</h1>" } }];
  expect(markdownToHtml("[TOC]\n\n# a", { extensions })).toMatchObject({
    content: "<p>[TOC]</p>\n<h1>a</h1>",
    warnings: [expect.stringContaining("[TOC]")],
  });
});
