import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { markdownToHtml } from "../markdown-to-html.js";

const html = (source, options) => markdownToHtml(source, options).content.replaceAll("\n", "");

describe("sanitize", () => {
  test.each([
    '<p align="center"><a href="https://a.test/?b&amp;c"><img src="logo.png" width="80" alt="A &quot;B&quot;"></a></p>',
    '<details open=""><summary>More</summary>\n\n- a\n\n</details>',
    '<div align="center">\n\n# Title\n\ntext\n\n</div>',
    '<picture>\n<source media="(prefers-color-scheme: dark)" srcset="a.png 1x, b.png 2x">\n<img src="c.png">\n</picture>',
    "Press <kbd>Ctrl</kbd>, H<sub>2</sub>O, x<sup>2</sup><br>&copy;",
    '<table>\n<tr>\n<td colspan="2" valign="top">\n\n```js\na\n```\n\n<td>b</td>\n</tr>\n</table>',
    '<a name="top"></a>\n<h2 id="a" class="b">A</h2>',
    '<a href="a" target="_blank" rel="noopener">\n\n![b](c)\n\n</a>',
    "<b>one\n\ntwo</b>",
    '<video src="a.mp4" controls=""></video>',
    '<img src="data:image/png;base64,AAAA"> ![a](data:image/gif;base64,AAAA)',
    "[a](mailto:a@b.test) [b](tel:1) [c](./d:e) [f](#g:h) [i](?j=k:l)",
  ])("keeps %j, with no warning", (source) => {
    expect(markdownToHtml(source)).toEqual(markdownToHtml(source, { rawHtml: "keep" }));
  });

  test.each([
    ["<script>\n\nrun()\n</script>\ntext", "<p>text</p>", '"script"'],
    ["a <script>*run*()</script> b", "<p>a  b</p>", '"script"'],
    ["<div><style>\n\np {}\n\n<p></style>a</div>", "<div>a</div>", '"style"'],
    ["Use a <script> tag", "<p>Use a  tag</p>", '"script"'],
    ["<iframe src=a>b</iframe>", "", '"iframe"'],
    [
      "<form><input name=a><input type=checkbox>b</form>",
      '<input type="checkbox" disabled="">b',
      '"form", "input"',
    ],
    ["<textarea><b>a</textarea>", "&lt;b&gt;a", '"textarea"'],
    ["List<T> and <constructor>", "<p>List and </p>", '"t", "constructor"'],
    ["<DIV ONCLICK=a style=b title='\"'>c</DIV>", '<div title="&quot;">c</div>', '"onclick", "style"'],
    ["<img name=cookie>", "<img>", '"name"'],
    ['<a target=w rel="opener">a</a>', "<p><a>a</a></p>", '"target", "rel"'],
    ['<a href=" java&#9;script&colon;a" href=b>c</a>', "<p><a>c</a></p>", "URLs"],
    ['<img srcset="a.png 1x,javascript:b 2x">', "<img>", "URLs"],
    ["[*a*](JavaScript&#58;b) <vbscript:c>", "<p><em>a</em> vbscript:c</p>", "URLs"],
    ["![a](data:image/svg+xml;base64,AA) [b](data:image/png;base64,AA)", "<p>a b</p>", "URLs"],
    ["a\n\n<!-- b\n\nc", "<p>a</p>", "comment that never closes"],
  ])("cleans %j and says so", (source, expected, warning) => {
    expect(html(source)).toBe(expected);
    expect(markdownToHtml(source).warnings).toEqual([expect.stringContaining(warning)]);
  });

  test.each([
    ["a <!-- b --> c\n\n<!DOCTYPE html>", "<p>a  c</p>"],
    ["<div><!-- a\n\nb\n\n<p>c</p> --></div>", "<div></div>"],
    ['<div>a < b <img src="c\n\nd', '<div>a &lt; b &lt;img src="c<p>d</p></div>'],
    ['<a name="top"/> a</br>b', '<p><a name="top"></a> a<br>b</p>'],
    ["</div></td>\n\na", "<p>a</p>"],
    ["<details><b>\n\na", "<details><b><p>a</p></b></details>"],
    ["> <div>\n\n</div>", "<blockquote><div></div></blockquote>"],
    ["<ul><li><div>a<li>b</div></ul>", "<ul><li><div>a</div><li>b</ul>"],
    ["<dl><dt><div>a<dd>b</div></dl>", "<dl><dt><div>a</div><dd>b</dl>"],
    ["<details>\n\n- a\n  </details>\n\nb", "<details><ul><li>a</ul></details><p>b</p>"],
    ["a <details>\n\nb\n\n</details>", "<p>a <details><p>b</p></details>"],
  ])("tidies %j, which loses nothing that a reader sees", (source, expected) => {
    expect(html(source)).toBe(expected);
    expect(markdownToHtml(source).warnings).toEqual([]);
  });

  test("keeps a warning short however much goes", () => {
    const source = Array.from({ length: 500 }, (_, index) => `<x${index}${"y".repeat(index)}>`).join("");
    expect(markdownToHtml(source).warnings).toEqual([expect.stringMatching(/^.{50,300} and more\.$/)]);
  });

  test("writes only whole tags of one plain form", () => {
    const unit = fc.constantFrom(
      ...`<a,<div,<svg,<script,</,<,>,",',=, ,href,onload,<!--,-->,\n,\n\n,\`,[,](,),&,x`.split(","),
    );
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 30, size: "max" }), (source) => {
        const text = html(source).replace(
          /<\/?(?:a|div|p|pre|code|blockquote|h\d|br)(?: (?:href|title|id|class)="[^"<>]*")*>/g,
          "",
        );
        expect(text).not.toMatch(/[<>]/);
      }),
      { numRuns: 2000 },
    );
  });
});

test("escape shows HTML as text, and still removes unsafe links", () => {
  expect(html('<div a="b">\n\nc <b>*d*</b> [e](javascript:f)', { rawHtml: "escape" })).toBe(
    "<p>&lt;div a=&quot;b&quot;&gt;</p><p>c &lt;b&gt;<em>d</em>&lt;/b&gt; e</p>",
  );
});

test("keep changes nothing", () => {
  expect(
    markdownToHtml("<script>a</script>\n\n[b](javascript:c) <i onclick=d>", { rawHtml: "keep" }),
  ).toMatchObject({
    content: '<script>a</script>\n<p><a href="javascript:c">b</a> <i onclick=d></p>\n',
    warnings: [],
  });
});
