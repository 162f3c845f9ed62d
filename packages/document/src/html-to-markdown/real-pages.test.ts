// What Word, mail programs, formula renderers and documentation sites write.
import { sundryError } from "@test/errors";
import { renderToString } from "katex";
import { expect, test } from "vitest";
import { htmlToMarkdown, htmlToText, markdownToHtml, textToHtml } from "../index.js";

const item = (level, marker, text, id = "l0") =>
  `<p class=MsoListParagraph style='text-indent:-.25in;\nmso-list:${id} level${level} lfo1'><![if !supportLists]><span style='font-family:Symbol'><span style='mso-list:Ignore'>${marker}<span style='font:7.0pt "Times"'>&nbsp;&nbsp; </span></span></span><![endif]>${text}<o:p></o:p></p>\n`;
const DOT = "data:image/gif;base64,R0lGODlhAQABAAAAACw=";
const HALF = "\\frac{1}{2}";

test.each([
  [
    "<b style='mso-bidi-font-weight:normal'>Due</b> <span style='mso-bidi-font-weight:bold'>today</span>",
    "**Due** today",
  ],
  ['<b>a <span style="font-weight:normal">b</span> c</b>', "**a** b **c**"],
  ['<ul><li style="text-decoration:line-through">a<li>b</ul>', "- ~~a~~\n- b"],
  ['<p style="font:italic 700 1em x">a</p><h2 style="font-weight:700">b</h2>', "**_a_**\n\n## b"],
  ['<a href="/a" style="font-weight:bold;content:\';font-style:italic\'">a</a>', "[**a**](/a)"],
  [
    '<table><tr style="font-weight:bold"><td style="vertical-align:super">a<td>b</table>',
    "|       |       |\n| ----- | ----- |\n| **a** | **b** |",
  ],
  [
    `${item(1, "·", "Fruit")}${item(2, "o", "<b>Pear</b>")}${item(1, "·", "Nuts")}<p>End`,
    "- Fruit\n  - **Pear**\n- Nuts\n\nEnd",
  ],
  [
    `<div>${item(1, "3.", "a")}${item(3, "§", "b")}${item(1, "4.", "c")}${item(1, "·", "d", "l1")}</div>`,
    "3. a\n   - b\n4. c\n\n- d",
  ],
  [`<p>Half is ${renderToString(HALF)}.`, `Half is $${HALF}$.`],
  [`a${renderToString(HALF, { displayMode: true })}b`, `a\n\n$$${HALF}$$\n\nb`],
  [
    '<span class="MathJax_Preview">x2</span><span class="MathJax"><nobr>x2</nobr></span><script type="math/tex">x^2</script>',
    "$x^2$",
  ],
  ['<script type="math/tex; mode=display">a<b</script>', "$$a< b$$"],
  [
    '<span class="mwe-math-element"><span style="display:none"><math alttext="{\\displaystyle x}"><mi>x</mi></math></span><img class="mwe-math-fallback-image-inline" src="x.svg" alt="x"></span>th',
    "$`x`$th",
  ],
  [item(1, "Article 4", "a"), "- Article 4 a"],
  ['<div style="font-size:0"><font size=3>Hello</font></div>', "Hello"],
  ['<img src="/loading-dock.jpg" data-pin-url="/post.html">', "![](/loading-dock.jpg)"],
  ["<pre><div>import os</div><div><code>os.x()</code></div></pre>", "```\nimport os\nos.x()\n```"],
  [
    "<table><tr><th colspan=2>a.py<tr><td><pre>1\n2</pre><td><pre>a\nb</pre></table>",
    "a.py\n\n```\na\nb\n```",
  ],
  [
    '<div class="markdown-alert markdown-alert-note"><p class="markdown-alert-title">New</p>x</div>',
    "> [!NOTE]\n> New\n>\n> x",
  ],
  ["$a$, $5 and $6", "\\$a$, $5 and $6"],
  [`<img src="${DOT}" srcset="a.jpg 1x, b.jpg 2x" alt=A>`, "![A](a.jpg)"],
  ['<img src="/img/blank.gif" data-lazy-src="a.jpg">', "![](a.jpg)"],
  [`<picture><source data-srcset="a.webp"><img src="${DOT}"></picture>`, "![](a.webp)"],
  [`<img src="${DOT}" alt=A><noscript><img src="a.jpg"></noscript>`, "![A](a.jpg)"],
  [`<noscript><img src="a.jpg"></noscript><img src="${DOT}" data-src="a.jpg">`, "![](a.jpg)"],
  [
    '<noscript><img src="https://a.test/count?id=1"></noscript>a<noscript><img src="b.png"></noscript>',
    "a![](b.png)",
  ],
  ['<pre><div>sh</div><code class="language-sh">ls</code></pre>', "```sh\nls\n```"],
  [
    "<pre><div><div>python</div><button>Copy</button></div><div><code>a\nb</code></div></pre>",
    "```python\na\nb\n```",
  ],
  ["<pre><code>a</code><code></code><code>  b</code></pre>", "```\na\n\n  b\n```"],
  ["<pre><table><tr><td>1<td>a<tr><td>2<td><tr><td>3<td>7</table></pre>", "```\na\n\n7\n```"],
  [
    '<pre><div><span class="line-number">1</span><code>a</code></div><div><div class=gutter>2</div>b</div></pre>',
    "```\na\nb\n```",
  ],
  ['<h2 id="x">Set up<a class="headerlink" href="#x">¶</a></h2>', "## Set up"],
  ['<h2 id="x"><a href="#x">Set up</a> <a href="#y">more</a></h2>', "## Set up [more](#y)"],
  ["<ol><li>a</ol>\n<ol start=2><li>b</ol><ol start=3><li>c</ol>", "1. a\n2. b\n3. c"],
  ["<ul><li><input type=checkbox checked></ul>", "- [x] &nbsp;"],
  ["<blockquote>[!NOTE]</blockquote>", "> \\[!NOTE]"],
])("%s is %j", (html, content) => expect(htmlToMarkdown(html)).toMatchObject({ content, warnings: [] }));

test.each([
  ['<p style="white-space:pre-line">a  b\n c</p>', "a b\nc"],
  ['<div style="display:inline">a</div><p style="display:inline">b</p>', "ab"],
  ['<div style="display:table-cell">12</div><span style="display:table-cell">34</span>', "12\t34"],
  ['a <span style="visibility:hidden">b <i style="visibility:visible">c</i></span>', "a c"],
  ['<div style="max-height:0;overflow:hidden">Preview</div><span style="opacity:0">x</span>a', "a"],
  ['<div style="font-size:0">Preview<p style="font-size:14px">a</p></div>', "a"],
  ['<div style="opacity:0;transform:scale(.9)">a</div>', "a"],
  [item(1, "1.", "a").replaceAll("&nbsp;", ""), "1. a"],
  [renderToString(HALF), `$${HALF}$`],
])("the text of %s is %j", (html, content) => expect(htmlToText(html).content).toBe(content));

test.each([
  ['<iframe src="https://a.test"></iframe>', "iframe"],
  [renderToString(HALF, { output: "html" }), "formula"],
  ["<math><mi>x</mi></math>", "formula"],
])("%s gives a warning", (html, word) => {
  for (const read of [htmlToMarkdown, htmlToText])
    expect(read(html).warnings).toEqual([expect.stringContaining(word)]);
});

test.each([
  "> [!WARNING]\n> Hot\n>\n> - a",
  "$\\{x\\}$ and $a_1 * b_1 * c$",
  "$$\na \\\\\n- b\n$$",
  "- [ ] &nbsp;",
])("%j comes back", (markdown) => {
  expect(htmlToMarkdown(markdownToHtml(markdown).content).content.replace(/ +&/, " &")).toBe(markdown);
});

test("indentation shows in HTML", () => {
  expect(textToHtml("a\n    b").content).toBe("<p>a<br>&nbsp;&nbsp;&nbsp;&nbsp;b</p>");
});

const PAGE = `<base href="https://a.test/"><body><nav>n</nav><main id=m><p class="a ad">x<p data-k="v w">y <a href=l>z</a></main><table><tr><td>1<td>2</table>`;

test.each([
  [{ select: "main", remove: ".ad" }, "y [z](https://a.test/l)"],
  [{ select: ["nav", "p.a.ad"] }, "n\n\nx"],
  [{ select: "a, td" }, "[z](https://a.test/l)\n\n1\n\n2"],
  [{ select: "body", remove: "#m, table" }, "n"],
  [{ select: '[data-k~="w"]', remove: "a[href^=l]" }, "y"],
])("%j gives %j", (options, content) => expect(htmlToMarkdown(PAGE, options).content).toBe(content));

test("a selector that matches nothing gives a warning, and one for siblings is refused", () => {
  expect(htmlToText(PAGE, { select: "article" })).toMatchObject({
    content: "",
    warnings: [expect.stringContaining("select")],
  });
  expect(() => htmlToText(PAGE, { remove: "main + p" })).toThrow(sundryError("INVALID_OPTION", "remove"));
});

test.each([
  ["<b>a <mark>b <i>c</i> </mark>d</b>", "mark", (content) => `==${content}==`, "**a ==b *c*== d**"],
  [
    '<a href="/x"><b>a</b></a> b',
    "a",
    (content, { attributes }) => `[[${attributes.href}|${content}]]`,
    "[[/x|**a**]] b",
  ],
  [
    "<div class=n><p>a<div class=n>b</div></div>c",
    ".n",
    (content) => `:::\n${content}\n:::`,
    ":::\na\n\n:::\nb\n:::\n:::\n\nc",
  ],
  ['<iframe src="v"></iframe>', "iframe", (_, { attributes }) => `<${attributes.src}>`, "<v>"],
  [
    "<ul><li>a<li>b</ul>",
    ({ name }) => name === "li",
    (content) => (content === "a" ? "A" : undefined),
    "- A\n- b",
  ],
  ["a <img src=x alt=y> <b>c</b>", "img, b", (_, { name }) => (name === "img" ? "" : undefined), "a **c**"],
])("in %s, a rule for %s is applied", (html, match, replace, content) => {
  expect(htmlToMarkdown(html, { rules: [{ match, replace }] })).toMatchObject({ content, warnings: [] });
});

test("plain-text mail gets links and bullets", () => {
  const html =
    '<p>See <a href="https://a.test/x">our <b>page</b></a>, <a href="mailto:a@b.test">a@b.test</a>.<ol start=9><li>a<br>b<ul><li>c</ul><li>d</ol>e';
  expect(htmlToText(html, { links: true, bullets: true }).content).toBe(
    "See our page (https://a.test/x), a@b.test.\n9. a\n   b\n   - c\n10. d\ne",
  );
});
