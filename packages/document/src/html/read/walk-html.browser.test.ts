import fc from "fast-check";
import { expect, test } from "vitest";
import { walkHtml } from "./walk-html.js";

const NAMES = [
  "p",
  "div",
  "b",
  "i",
  "span",
  "ul",
  "li",
  "h1",
  "h2",
  "blockquote",
  "table",
  "tr",
  "td",
  "dd",
  "template",
];
const WATCHED = ["b", "i", "li", "td", "blockquote", "ul"];
const tag = fc
  .tuple(fc.constantFrom("<", "<", "</"), fc.constantFrom(...NAMES))
  .map(([start, name]) => `${start}${name}>`);
const soup = fc
  .array(fc.oneof(tag, tag, fc.constant("")), { maxLength: 14, size: "max" })
  .map((parts) => parts.map((part, index) => part || `[${index}]`).join(""));

const label = (text, names) =>
  text.match(/\[\d+\]/g).map((word) => `${word} ${WATCHED.filter((name) => names.includes(name))}`);

function inBrowser(html) {
  const walker = document.createTreeWalker(
    new DOMParser().parseFromString(`<!doctype html>${html}`, "text/html"),
    NodeFilter.SHOW_TEXT,
  );
  const found = [];
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    found.push(
      ...label(
        data,
        WATCHED.filter((name) => parentElement.closest(name)),
      ),
    );
  }
  return found.sort();
}

function ours(html) {
  const [found, open] = [[], []];
  walkHtml(
    html,
    {
      open: ({ name }) => name === "b" || name === "i" || open.push(name),
      close: ({ name }) => expect(open.pop()).toBe(name),
      text: (text, formats) => found.push(...label(text, [...open, ...formats.map(({ name }) => name)])),
    },
    {},
    new Set(),
  );
  return found.sort();
}

test("in tag soup, each word is within the same elements as in Chromium", () => {
  fc.assert(
    fc.property(soup, (html) => void expect(ours(html)).toEqual(inBrowser(html))),
    { numRuns: 5000 },
  );
});
