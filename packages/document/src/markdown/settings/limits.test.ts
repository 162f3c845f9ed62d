import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import { markdownToHtml } from "../markdown-to-html.js";

const MANY = 100_000;
const SOME = 20_000;

const nested = {
  quotes: (depth) => `${"> ".repeat(depth)}a`,
  lists: (depth) => `${"- ".repeat(depth)}a`,
  emphasis: (depth) => `${"*a ".repeat(depth)}b${" a*".repeat(depth)}`,
  "strong emphasis": (depth) => `${"**".repeat(depth)}a${"**".repeat(depth)}`,
};

test.each(Object.entries(nested))("%s nest as deep as maxDepth and no deeper", (_, make) => {
  const tooDeep = sundryError("LIMIT_EXCEEDED", "maxDepth is 100");
  expect(markdownToHtml(make(100)).content.match(/<(?:blockquote|ul|em|strong)>/g)).toHaveLength(100);
  expect(() => markdownToHtml(make(101))).toThrow(tooDeep);
  expect(() => markdownToHtml(make(MANY))).toThrow(tooDeep);
  expect(markdownToHtml(make(300), { maxDepth: 300 }).content).toContain("a");
});

test("a full stack is LIMIT_EXCEEDED when maxDepth is off", () => {
  expect(() => markdownToHtml(nested.emphasis(MANY), { maxDepth: Infinity })).toThrow(
    sundryError("LIMIT_EXCEEDED", "JavaScript engine"),
  );
});

test("100,000 nested tags convert", () => {
  expect(markdownToHtml("<div>".repeat(MANY)).content).toBe(
    `${"<div>".repeat(MANY)}\n${"</div>".repeat(MANY)}`,
  );
});

test.each(["*a ", "a* ", "*a_ ", "~a ", "[", "![", "a]", "[a](b", "[[[[]]]](", "a_", "a@", "www._a"])(
  "a long run of %j stays text",
  (unit) => {
    const source = `${unit.repeat(SOME)}b`;
    expect(markdownToHtml(source).content).toBe(`<p>${source}</p>\n`);
  },
);

test.each([
  ["many emphasis openers and one closer", `${"*a ".repeat(MANY)}b*`, "*a <em>a b</em>"],
  ["a list item of many lines", `- a\n${"  b\n".repeat(MANY)}`, "b\nb</li>"],
  ["many equal headings", "# a\n".repeat(SOME), `id="a-${SOME - 1}"`],
  ["many unclosed scripts", "a<script>".repeat(SOME), "aa</p>"],
  [
    "a long mail with lazy lines",
    "> Some quoted words\nthat were wrapped\n".repeat(1000),
    "wrapped</p>\n</blockquote>",
  ],
])("converts %s", (_, source, expected) => {
  expect(markdownToHtml(source).content).toContain(expected);
});

test.each([
  ["continue a quote or list", "> a\nb\n".repeat(SOME)],
  ["continue a quote or list", "> # a\nb\n".repeat(1500) + "c\n".repeat(SOME)],
  ["continue a quote or list", `- a\n${"b\n".repeat(MANY)}`],
  ["a very long paragraph", "a|b\n-|-|-\n".repeat(SOME)],
  ["nested lists", `${"- ".repeat(SOME)}a\nb`],
  ["comments that never close", "a <!--".repeat(SOME)],
  ["code spans that never close", Array.from({ length: 1000 }, (_, length) => "`".repeat(length)).join("a")],
  ["punctuation in a URL", `http://a.test/${")".repeat(MANY)}`],
  ["a wide header", `${"a|".repeat(1000)}\n${"-|".repeat(1000)}\n${"a\n".repeat(1000)}`],
  ["a long link used many times", `[a]: ${"b".repeat(SOME)}\n\n${"[a] ".repeat(SOME)}`],
  ["many [TOC]", "[TOC]\n\n# a\n".repeat(2000)],
])("refuses quadratic work, and says that it comes from %s", (cause, source) => {
  expect(() => markdownToHtml(source)).toThrow(sundryError("LIMIT_EXCEEDED", cause));
});

test("maxPasses can be raised", () => {
  const source = "a <!--".repeat(5000);
  expect(() => markdownToHtml(source)).toThrow(sundryError("LIMIT_EXCEEDED", "maxPasses is 200"));
  expect(markdownToHtml(source, { maxPasses: 1000 }).content).toBe(`<p>${"a &lt;!--".repeat(5000)}</p>\n`);
});
