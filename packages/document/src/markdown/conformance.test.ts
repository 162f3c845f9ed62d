import { hasTestData, readTestJson } from "@test/test-data";
import { describe, expect, test } from "vitest";
import { markdownToHtml } from "./markdown-to-html.js";

const commonmark = await readTestJson("conformance/markdown/commonmark.json");
const gfm = await readTestJson("conformance/markdown/gfm.json");

/** Evens out `<br />` and the line breaks beside block tags. The content of `pre` stays as it is. */
function normalize(html) {
  return html
    .replaceAll(" />", ">")
    .replace(/\n*(<\/?(?:li|ul|ol|p|pre|blockquote|h\d|hr|tbody)\b[^>]*>)\n*/g, "$1")
    .trim();
}

function misses(examples, optionsFor) {
  return examples
    .map((example) => ({ ...example, actual: markdownToHtml(example.markdown, optionsFor(example)).content }))
    .filter(({ html, actual }) => normalize(html) !== normalize(actual));
}

const nameOf = (extension) => (extension === "table" ? "tables" : extension);

describe.skipIf(!hasTestData)("conformance", () => {
  test("passes all 652 CommonMark examples", () => {
    expect(commonmark).toHaveLength(652);
    expect(misses(commonmark, () => ({ extensions: [], rawHtml: "keep" }))).toEqual([]);
  });

  test("passes all 24 GFM examples, each with only its own extension", () => {
    expect(gfm).toHaveLength(24);
    expect(misses(gfm, ({ extension }) => ({ extensions: [nameOf(extension)], rawHtml: "keep" }))).toEqual(
      [],
    );
  });

  test("passes the GFM examples with the default options, except that filtered tags are removed", () => {
    expect(misses(gfm, () => ({})).map(({ extension }) => extension)).toEqual(["tagfilter"]);
  });

  test("sanitising changes no CommonMark example that is free of HTML", () => {
    const plain = commonmark.filter(({ markdown }) => !markdown.includes("<"));
    expect(misses(plain, () => ({ extensions: [] }))).toEqual([]);
  });

  test("an extension that looks at every token changes no CommonMark example", () => {
    const idle = { extensions: ["block", "inline"].map((level) => ({ name: level, level, tokenizer() {} })) };
    expect(misses(commonmark, () => ({ extensions: [idle, "footnotes"], rawHtml: "keep" }))).toEqual([]);
  });
});
