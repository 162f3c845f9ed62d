import { hasTestData, readTestJson } from "@test/test-data";
import { HtmlRenderer, Parser } from "commonmark";
import fc from "fast-check";
import { expect, test } from "vitest";
import { htmlToMarkdown } from "../index.js";
import { escapeHtml } from "../markup/escape-html.js";

const render = (markdown) => new HtmlRenderer().render(new Parser().parse(markdown));

/** Evens out the white space that a browser does not show. The content of `pre` stays as it is. */
function normalize(html) {
  const even = (part) =>
    part
      .replace(/[ \t\n]+/g, " ")
      .replace(/ ?(<\/?(?:li|[ou]l|p|blockquote|h[1-6r]|br)\b[^>]*>) ?/g, "$1")
      .replace(/^ | $/g, "");
  return html
    .split(/(<pre>[\s\S]*?<\/pre>)/)
    .map((part, index) => (index % 2 ? part : even(part)))
    .join("");
}

const comesBack = (html) => normalize(render(htmlToMarkdown(html).content));

test.skipIf(!hasTestData)(
  "the CommonMark examples render back to the same HTML, but for 15 of the 588",
  async () => {
    const examples = (await readTestJson("conformance/markdown/commonmark.json")).filter(
      ({ section }) => !section.includes("HTML"),
    );
    const misses = examples.filter(({ html }) => comesBack(html) !== normalize(html));
    expect(examples).toHaveLength(588);
    // Each of these holds raw HTML: a comment, an unknown tag, an `img` with no `alt`, or a tag that never closes.
    expect(misses.map(({ example }) => example)).toEqual([
      21, 31, 201, 308, 309, 344, 475, 476, 477, 491, 494, 524, 536, 642, 643,
    ]);
  },
);

const PIECES = [
  ..."ab1é*_`~#>-+=[]()!<&\\|.:\"'€",
  " ",
  " ",
  "&amp;",
  "1.",
  "```",
  "---",
  "<b>",
  "http://a.b/",
  "]:",
  "😀",
];
const words = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join("").trim() || "a");
const text = words.map(escapeHtml);
const url = fc.constantFrom("/a", "a(b)", "a)", "a?b=&amp;amp;", "http://a.b/", "");
const title = fc.oneof(
  fc.constant(""),
  text.map((value) => ` title="${value}"`),
);

/** Two spans of one kind that touch are written as one, so they are kept apart here. */
const joinInline = (parts) =>
  parts.reduce(
    (html, [gap, part]) =>
      html +
      (html &&
        (gap ||
          (html.endsWith(">") && part.startsWith(html.slice(html.lastIndexOf("</")).replace("/", ""))
            ? " "
            : ""))) +
      part,
    "",
  );

function inlines(depth, mayLink) {
  const wrap = (tag) => inlines(depth - 1, mayLink).map((inner) => `<${tag}>${inner}</${tag}>`);
  const choices = [
    text,
    text,
    text.map((code) => `<code>${code}</code>`),
    fc.tuple(text, title).map(([alt, extra]) => `<img src="/i" alt="${alt.replace(/ +/g, " ")}"${extra} />`),
  ];
  if (depth > 0) choices.push(wrap("em"), wrap("strong"));
  if (depth > 0 && mayLink)
    choices.push(
      fc
        .tuple(url, title, inlines(depth - 1, false))
        .map(([href, extra, inner]) => `<a href="${href}"${extra}>${inner}</a>`),
    );
  return fc
    .array(fc.tuple(fc.constantFrom("", "", " ", "<br />"), fc.oneof(...choices)), {
      minLength: 1,
      maxLength: 3,
    })
    .map(joinInline);
}

function blocks(depth) {
  const line = inlines(3, true);
  const choices = [
    line.map((html) => `<p>${html}</p>`),
    line.map((html) => `<h2>${html.replaceAll("<br />", " ")}</h2>`),
    fc.array(fc.oneof(text, fc.constantFrom("", " ", "\ta"))).map(
      (lines) =>
        `<pre><code>${lines
          .map((code) => `${code}\n`)
          .join("")
          .replace(/^ $/gm, "")}</code></pre>`,
    ),
    fc.constant("<hr />"),
  ];
  if (depth > 0) {
    const inner = blocks(depth - 1);
    const tight = fc.array(line, { minLength: 1, maxLength: 3 });
    const loose = fc.array(
      fc.tuple(line, inner).map(([first, rest]) => `<p>${first}</p>${rest}`),
      { minLength: 1, maxLength: 2 },
    );
    const tag = fc.constantFrom("ul", "ol", 'ol start="9"');
    choices.push(
      inner.map((html) => `<blockquote>${html}</blockquote>`),
      fc
        .tuple(tag, fc.oneof(tight, loose))
        .map(([open, items]) => `<${open}><li>${items.join("</li><li>")}</li></${open.slice(0, 2)}>`),
    );
  }
  return fc.array(fc.oneof(...choices), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(""));
}

test("generated documents render back to the same HTML", () => {
  fc.assert(
    fc.property(blocks(2), (html) => void expect(comesBack(html)).toBe(normalize(html))),
    { numRuns: 1000 },
  );
});
