// What documentation sites and the exports of editors write.
import fc from "fast-check";
import { expect, test } from "vitest";
import { htmlToMarkdown, htmlToText, markdownToHtml } from "../index.js";
import { escapeHtml } from "../markup/escape-html.js";

const converts = (html, content) => expect(htmlToMarkdown(html)).toMatchObject({ content, warnings: [] });
const kix = (tag, level, items, more = "") =>
  `<${tag} class="c2 lst-kix_a1-${level}" ${more}>${items.map((text) => `<li class=c3><span>${text}</span></li>`).join("")}</${tag}>`;
const todo = (state, text) =>
  `<ul class="to-do-list"><li><div class="checkbox checkbox-${state}"></div> <span class="to-do-children-${state === "on" ? "" : "un"}checked">${text}</span><div class="indented"></div></li></ul>`;
const macro = (name, body) => `<ac:structured-macro ac:name="${name}">${body}</ac:structured-macro>`;

test.each([
  [
    `${kix("ul", 0, ["a"])}${kix("ul", 1, ["b", "c"])}${kix("ul", 0, ["d"])}<p>e`,
    "- a\n  - b\n  - c\n- d\n\ne",
  ],
  [
    `${kix("ol", 0, ["a"], "start=1")}${kix("ul", 2, ["b"])}${kix("ol", 0, ["c"], "start=2")}d`,
    "1. a\n   - b\n2. c\n\nd",
  ],
  [
    `<style>.to-do-children-checked{text-decoration:line-through}</style>${todo("on", "a")}${todo("off", "b")}`,
    "- [x] a\n- [ ] b",
  ],
  [
    '<table><tr><th>Paid<tr><td><div class="checkbox checkbox-on"></div></table>',
    "| Paid |\n| ---- |\n| [x]  |",
  ],
  ["<ul><li>a</ul><ul><li>b</ul><ul><li>c</ul>", "- a\n- b\n- c"],
  ["<ul><li>a</ul><ul><li>b<li>c</ul>", "- a\n\n+ b\n+ c"],
  [
    '<div class="language-vue"><button class="copy">Copy</button><span class="lang">vue</span><pre><code>a</code></pre><div class="line-numbers-wrapper"><span>1</span></div></div>',
    "```vue\na\n```",
  ],
  [
    '<div class="code-example"><div class="example-header"><span class="language-name">js</span><button>Copy</button></div><pre><code>a</code></pre></div>',
    "```js\na\n```",
  ],
  ['<div class="language-menu"><span class="lang">French</span></div><p>a', "French\n\na"],
  ['<pre data-syntaxhighlighter-params="brush: bash; gutter: false">ls</pre>', "```bash\nls\n```"],
  [
    macro(
      "code",
      '<ac:parameter ac:name="language">js</ac:parameter><ac:plain-text-body><![CDATA[a > b &amp; <i>]]]]><![CDATA[>]]></ac:plain-text-body>',
    ),
    "```js\na > b &amp; <i>]]>\n```",
  ],
  ["<script>//<![CDATA[\n</script><pre><![CDATA[a<b]]></pre>", "```\na<b\n```"],
  [macro("warning", "<ac:rich-text-body><p>Hot</p></ac:rich-text-body>"), "> [!WARNING]\n> Hot"],
  [
    "<ac:task-list><ac:task><ac:task-id>7</ac:task-id><ac:task-status>complete</ac:task-status><ac:task-body>a</ac:task-body></ac:task></ac:task-list>",
    "- [x] a",
  ],
  [
    '<ac:link><ri:page ri:content-title="Home"/></ac:link> <ac:image ac:alt="A"><ri:attachment ri:filename="a.png"/></ac:image>',
    "Home ![A](a.png)",
  ],
])("%s is %j", converts);

test("the other parameters of a Confluence macro are hidden text", () => {
  const html = macro("chart", '<ac:parameter ac:name="data">a</ac:parameter>');
  expect(htmlToText(html)).toMatchObject({ content: "", warnings: [expect.stringContaining("hidden")] });
  expect(htmlToText(html, { hidden: "keep" }).content).toBe("a");
});

test("Notion's boxes are in the text too", () => {
  expect(htmlToText(todo("on", "a") + todo("off", "b")).content).toBe("[x] a\n[ ] b");
});

test.each([
  [
    '<div class="admonition warning"><p class="admonition-title">Warning</p><p>a</p></div>',
    "> [!WARNING]\n> a",
  ],
  [
    '<div class="admonition seealso"><p class="admonition-title">See also</p><p>a</p></div>',
    "> [!NOTE]\n> See also\n>\n> a",
  ],
  ['<details class="tip"><summary>Tip</summary><p>a</p></details>', "> [!TIP]\n> a"],
  [
    '<div class="theme-admonition theme-admonition-danger admonition_x alert--danger"><div class="admonitionHeading_y"><span><svg></svg></span>danger</div><div><p>a</p></div></div>',
    "> [!CAUTION]\n> a",
  ],
  [
    '<div class="info custom-block"><p class="custom-block-title">INFO</p><ol start=2><li>a</ol></div>',
    "> [!NOTE]\n>\n> 2. a",
  ],
  ['<div class="admonition note"><hr></div>', "> [!NOTE]\n>\n> ---"],
])("the alert %s is %j, and renders as one", (html, content) => {
  converts(html, content);
  expect(markdownToHtml(content).content).toMatch(/^<div class="markdown-alert /);
});

test("an alert in a list, where GitHub has none, is a quote with a title", () => {
  converts(
    '<ul><li><div class="admonition tip"><p class="admonition-title">Tip</p>a</div></ul>',
    "- > **Tip**\n  >\n  > a",
  );
});

const ref = (id, text = id) => `<sup><a href="#fn${id}">${text}</a></sup>`;
const notes = (...texts) =>
  `<section class="footnotes"><hr><ol>${texts.map((text, index) => `<li id="fn${index + 1}"><p>${text}&#160;<a href="#r">↩</a></p>`).join("")}</ol></section>`;

test.each([
  [
    'a<sup><a href="#user-content-fn-x" data-footnote-ref>1</a></sup><section data-footnotes class="footnotes"><h2 class="sr-only">Footnotes</h2><ol><li id="user-content-fn-x"><p>b <a href="#user-content-fnref-x" class="data-footnote-backref">↩<sup>2</sup></a></p></li></ol></section>',
    "a[^1]\n\n[^1]: b",
  ],
  [
    'a <a href="#n"><span>[</span>1<span>]</span></a><aside class="footnote brackets" id="n"><span class="label">[<a href="#r">1</a>]</span><p>b</p></aside>c',
    "a [^1]\n\nc\n\n[^1]: b",
  ],
  [`a${ref(1)}${notes("b", "unused")}`, "a[^1]\n\n2. unused\u00a0[↩](#r)\n\n[^1]: b"],
  [`[^1] a${ref(1)}${notes("b")}`, "[^1] a[^2]\n\n[^2]: b"],
  [`a${ref(1)}`, "a<sup>[1](#fn1)</sup>"],
])("the footnotes of %s are %j", converts);

test.each([
  "a[^1] b[^2] c[^1]\n\n[^1]: One\n\n    - x\n    - y\n\n[^2]: Two[^3]\n\n[^3]:\n    ```js\n    a\n    ```",
  "# A[^1]\n\n- **b[^2]**\n\n[^1]: c\n\n[^2]: d",
])("the footnotes of %j come back", (markdown) => converts(markdownToHtml(markdown).content, markdown));

test("text beside a footnote stays text", () => {
  const text = fc
    .array(fc.constantFrom(..."![]():^\\*1x", "[^1]", "(y)"), { maxLength: 5 })
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(text, text, text, (before, after, note) => {
      const { content } = htmlToMarkdown(
        `<p>${escapeHtml(before)}${ref(1)}${escapeHtml(after)}</p>${notes(`${escapeHtml(note)}z`)}`,
      );
      expect(htmlToText(markdownToHtml(content).content).content).toBe(`${before}1${after}\n${note}z ↩`);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("a rule for the links to footnotes still decides", () => {
  const rules = [{ match: "sup > a", replace: (content) => `(${content})` }];
  expect(htmlToMarkdown(`a${ref(1)}${notes("b")}`, { rules }).content).toMatch(/^a<sup>\(1\)<\/sup>.*1\. b/s);
});

test.each([
  [
    ".a{font-weight:700}.b,.c{font-style:italic}",
    '<span class="a">x</span> <span class=c>y</span>',
    "**x** *y*",
  ],
  [".b{font-weight:700}.a{font-weight:400}", '<span class="a b">x</span>', "x"],
  [".b{font-weight:700!important}.a{font-weight:400}", '<span class="a b">x</span>', "**x**"],
  [".a{font-weight:700}", '<span class=a style="font-weight:400">x</span>', "x"],
  ['@import url(a);/* } */.b{content:"}"}.a{font-weight:bold}', "<p class=a>x", "**x**"],
  ["@media print{.a{display:none}}p .a,.a:hover,.a::after{display:none}", "<p class=a>x", "x"],
  [".a{display:none}.a.on{display:block}", '<p class="a on">x', "x"],
  [".a{display:none}@media(min-width:1px){.a{display:block}}", "<p class=a>x", "x"],
  [".a{display:none}#i{display:block}", "<p class=a id=i>x", "x"],
  [".a{opacity:0}", "<p class=a>x", "x"],
])("under %s, %s is %j", (css, html, content) => converts(`<style>${css}</style>${html}`, content));
