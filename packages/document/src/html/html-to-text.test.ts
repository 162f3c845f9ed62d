import { textCases } from "@test/test-data";
import { expect, test } from "vitest";
import { htmlToText } from "../index.js";

test.for(await textCases("htmlToText"))("$why", ({ input, content }) =>
  expect(htmlToText(input).content).toBe(content),
);

test.each([
  ["<h1>Title</h1><p>A &amp; B</p>", "Title\nA & B"],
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
  ["1 < 2 &copy 3 &unknown; <", "1 < 2 © 3 &unknown; <"],
])("%j reads as %j", (html, text) => expect(htmlToText(html).content).toBe(text));

test.each(["<div>", "<blockquote>", "<b>", "<ul><li>", "<table><td>"])("100,000 nested %s convert", (tag) => {
  expect(htmlToText(`${tag.repeat(100_000)}deep`).content).toBe("deep");
});
