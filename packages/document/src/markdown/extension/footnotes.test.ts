import { expect, test } from "vitest";
import { markdownToHtml } from "../markdown-to-html.js";

const convert = (source) => markdownToHtml(source, { extensions: ["footnotes"] });
const words = (source) =>
  convert(source)
    .content.replace(/<[^>]*>/g, " ")
    .trim()
    .split(/\s+/)
    .join(" ");

test("links a reference and its note both ways", () => {
  expect(convert("a[^x]\n\n[^x]: *b*")).toMatchObject({
    content:
      '<p>a<sup class="footnote-ref"><a href="#fn:1" id="fnref:1">1</a></sup></p>\n' +
      '<section class="footnotes">\n<ol>\n<li id="fn:1">\n<p><em>b</em> ' +
      '<a href="#fnref:1" class="footnote-backref" aria-label="Back to the text">↩</a></p>\n</li>\n</ol>\n</section>\n',
    warnings: [],
  });
});

test.each([
  ["numbers notes by first use, in any case", "[^b][^a][^B]\n\n[^a]: A\n[^b]: B", "1 2 1 B ↩ ↩ A ↩"],
  ["takes lazy and indented lines", "[^a]\n\n[^a]: A\nB\n\n    C\n\nD", "1 D A B C ↩"],
  ["ends a note at another block", "[^a]\n\n[^a]: A\n# B", "1 B A ↩"],
  ["lets a note interrupt a paragraph or item", "x[^a]\n[^a]: A\n- y[^b]\n  [^b]: B", "x 1 y 2 A ↩ B ↩"],
  ["follows notes that refer to each other", "[^a]\n\n[^a]: A[^b]\n[^b]: B[^a]", "1 A 2 ↩ ↩ B 1 ↩"],
  [
    "leaves undefined, escaped and code references",
    "[^z] \\[^a] `[^a]` ![^a]\n\n[^a]: A",
    "[^z] [^a] [^a] ! 1 A ↩",
  ],
  ["sanitises notes", "[^a]\n\n[^a]: A <script>b</script>", "1 A ↩"],
])("%s", (_, source, expected) => {
  expect(words(source)).toBe(expected);
});

test.each(["a\n\n[^x]: lost", "[^x]\n\n[^x]: a\n[^x]: lost"])(
  "warns of the note that %j leaves out",
  (source) => {
    expect(convert(source).content).not.toContain("lost");
    expect(convert(source).warnings).toEqual([expect.stringContaining("Left out footnotes")]);
  },
);
