import { textCases } from "@test/test-data";
import { expect, test } from "vitest";
import { htmlToText } from "../index.js";

test.for(await textCases("htmlToText"))("$why", ({ input, content }) =>
  expect(htmlToText(input).content).toBe(content),
);

test.each([
  ["<h1>Title</h1><p>A &amp; B</p>", "Title\nA & B"],
  ['<div style="white-space: pre-wrap">a\n  b<span style="white-space:normal">\n c</span></div>', "a\n  b c"],
  [
    "<table><tr><td colspan=2>a<td>b<tr><td rowspan=2>1<td>2<td>3<tr><td>5<td>6</table>",
    "a\t\tb\n1\t2\t3\n\t5\t6",
  ],
  ['<?xml version="1.0"?><html><head><title/><script src="a"/></head><p>a<br/>b</p></html>', "a\nb"],
  ["<div> a \r\n <b> b </b> <div><p>c</p></div>d<br><br>e<br></div>f", "a b\nc\nd\n\ne\nf"],
  ["a<pre>\n  b\n\n\tc\n</pre>d", "a\n  b\n\n\tc\nd"],
  ["<ul><li>a<li>b<ol><li>c</ol></ul>", "a\nb\nc"],
  ["<table><tr><td><td><p>a</p><td><td> b <tr><td><td><tr><td>c<td></table>d", "\ta\t\tb\nc\nd"],
  [
    "<title>t</title><style>s</style><template><p>t</template><p hidden>h<p style='display: none'>n<p>a<!-- c -->",
    "a",
  ],
  ["<svg><title>icon</title><path/><style/></svg>a<script>'<p>'</script>", "a"],
  ["<xmp><b>&amp;</xmp><textarea>&lt;</textarea>", "<b>&amp;\n<"],
  ["&&amp;&#x1F600;&#150;&notit; &NotEqualTilde; &amp", "&&😀–¬it; ≂̸ &"],
  ["1 < 2 &copy 3 &unknown; <", "1 < 2 © 3 &unknown; <"],
])("%j reads as %j", (html, text) => expect(htmlToText(html).content).toBe(text));

test.each(["<div>", "<blockquote>", "<b>", "<ul><li>", "<table><td>"])("100,000 nested %s convert", (tag) => {
  expect(htmlToText(`${tag.repeat(100_000)}deep`).content).toBe("deep");
});

test.each([
  ['a<span style="display: block">b</span>c<a href="u" style="DISPLAY:block">d</a>e', "a\nb\nc\nd\ne"],
  ['<div style="display:flex"><span>Total</span><b>5</b></div>', "Total 5"],
  ['<div style="display:flex"><a href="x">H<sub>2</sub>O</a></div>', "H2O"],
  ['<div style="display:block;display:none">no</div>ok', "ok"],
  ["<svg><text>x</text><text>y</text></svg>", "x y"],
  ['<code style="white-space:pre">a\n  b</code>', "a\n  b"],
  [
    '<pre><span style="display:flex"><span>a</span><span>b\n</span></span><span style="display:flex">c</span></pre>',
    "ab\nc",
  ],
  ['<html xmlns="http://www.w3.org/1999/xhtml"><title/><script src="a"/><p>kept</p>', "kept"],
])("the layout of %s is followed", (html, text) => expect(htmlToText(html).content).toBe(text));
