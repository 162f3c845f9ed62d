import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import { htmlToText } from "../../index.js";

const PAGE =
  '<nav><ul><li>a</ul><div><ul><li>b</ul></div></nav><main><div><article title="x > y">c</article></div></main><article>d</article><table><tr><td><a><span>e</span></a></table>';

test.each([
  ["main article", "c"],
  ["nav > ul", "a"],
  ["nav ul, body>article", "a\nb\nd"],
  ['main [title="x > y"]', "c"],
  ["table > tbody > tr a > span", "e"],
])("%s selects %j", (select, content) => expect(htmlToText(PAGE, { select }).content).toBe(content));

test("remove takes combinators too", () => {
  expect(htmlToText(PAGE, { remove: ["nav > ul", "main article"] }).content).toBe("b\nd\ne");
});

test.each(["> a", "a >", "a > > b", "a,", "a ~ b", "a:hover"])("%s is refused", (select) => {
  expect(() => htmlToText(PAGE, { select })).toThrow(sundryError("INVALID_OPTION", "select"));
});

test("100,000 nested elements are matched", () => {
  expect(htmlToText(`<main>${"<div>".repeat(100_000)}<p>a`, { select: "main div > p" }).content).toBe("a");
});
