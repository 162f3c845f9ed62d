import { expect, test } from "vitest";
import { htmlToText } from "../index.js";

test.each([
  ["<p>Yes.</p><blockquote>Shall I pay?</blockquote>", "Yes.\n\n> Shall I pay?"],
  ['Paid by <img alt="Visa"><img alt="Amex"><img src=x>.<hr>Bye', "Paid by Visa Amex.\n\n---\n\nBye"],
  [
    "<blockquote><p>a<p>b<br><br>c<blockquote>d</blockquote>e</blockquote>f",
    "> a\n>\n> b\n>\n> c\n>\n> > d\n>\n> e\n\nf",
  ],
  [
    "<blockquote><ul><li>a<br>b<ul><li>c</ul></ul><pre>d\n e</pre></blockquote>",
    "> - a\n>   b\n>   - c\n>\n> d\n>  e",
  ],
  ["<ul><li><blockquote>a<br>b</blockquote><li>c</ul>", "- > a\n  > b\n\n- c"],
  ["<blockquote>a</blockquote><blockquote>b</blockquote>", "> a\n\n> b"],
  ['<h1>A</h1><a href="https://a.test/"><img alt="Shop"></a>', "A\n\nShop (https://a.test/)"],
  ["<p>a<p>&nbsp;<p>b</p><div>c</div><div>&nbsp;</div><div>d</div><div>e</div>", "a\n\nb\n\nc\n\nd\ne"],
  ["a<table><tr><td><p>b<td><p>c</table>d", "a\n\nb\tc\n\nd"],
  ["<table role=presentation><tr><td>&nbsp;<td>a<td><table><tr><td>b<td>c</table></table>", "a\n\nb\tc"],
  ["<table><tr><td>a<td><blockquote>b</blockquote><td>c</table>", "a\n\n> b\n\n\tc"],
])("as mail, %s is %j", (html, content) => expect(htmlToText(html, { mail: true }).content).toBe(content));

test("links and bullets can be turned off in mail", () => {
  const html = '<ul><li><a href="/a"><img alt="a"></a></ul>';
  expect(htmlToText(html, { mail: true, links: false, bullets: false }).content).toBe("a");
});

test("100,000 nested quotes convert", () => {
  expect(htmlToText("<blockquote>a".repeat(100_000), { mail: true }).content.length).toBeLessThan(10_000_000);
});
