import fc from "fast-check";
import { expect, test } from "vitest";
import { libraryReader } from "./library-reader.js";
import { scanTokens } from "./scan-tokens.js";

function tokensOf(html, read) {
  const tokens = [];
  let tag = [];
  read({
    text: (start, end) => tokens.push(html.slice(start, end)),
    startTag: (name) => (tag = [name]),
    attribute: (name, start, end) => tag.push([name, html.slice(start, end)]),
    finishTag: (isSelfClosing) => tokens.push({ tag, isSelfClosing }),
    endTag: (name) => tokens.push({ end: name }),
    isInForeignContent: () => false,
  });
  return tokens;
}

test("the scanner finds the tokens that htmlparser2 alone does", () => {
  const pieces = [
    ..."<>/=\"' \n\ta!-?é",
    "<a",
    "<A",
    "</a>",
    "</B ",
    " b",
    ' c="d"',
    " e=f",
    "/>",
    "<p>",
    "<script>",
    "</script>",
  ];
  const rare = ["<title>", "</title>", "<!--", "-->", "<!doctype", "<![CDATA[", "]]>", "</>", "<plaintext>"];
  const piece = fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 9 }, fc.constantFrom(...rare));
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 40, size: "max" }), (html) => {
      const expected = tokensOf(html, (listener) => libraryReader(html, listener, true)(0));
      expect(tokensOf(html, (listener) => scanTokens(html, listener))).toEqual(expected);
    }),
    { seed: 28, numRuns: 10_000 },
  );
});
