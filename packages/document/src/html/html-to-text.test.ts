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
