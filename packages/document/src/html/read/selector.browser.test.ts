import fc from "fast-check";
import { expect, test } from "vitest";
import { htmlToText } from "../../index.js";

const { tree } = fc.letrec((tie) => ({
  tree: fc
    .tuple(
      fc.constantFrom("div", "section", "span", "b"),
      fc.constantFrom("", " class=x"),
      fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie("tree"), { maxLength: 3 })),
    )
    .map(([name, classes, children]) => `<${name}${classes}>@${children.join("")}</${name}>`),
}));
const compound = fc.constantFrom("div", "section", "span", "b", ".x", "div.x", "*", "body");
const selector = fc
  .tuple(fc.array(fc.tuple(compound, fc.constantFrom(" ", ">", " > ")), { maxLength: 3 }), compound)
  .map(([outer, last]) => outer.flat().join("") + last);

test("a selector matches what it does in Chromium", () => {
  fc.assert(
    fc.property(tree, selector, (shape, select) => {
      const html = `<body>${shape.replace(/@/g, (_, at) => `[${at}]`)}`;
      const found = new DOMParser().parseFromString(html, "text/html").querySelectorAll(select);
      const words = (text) => [...new Set(text.match(/\d+/g))];
      expect(words(htmlToText(html, { select }).content)).toEqual(
        words([...found].map((node) => node.textContent).join()),
      );
    }),
    { seed: 1, numRuns: 3000 },
  );
});
