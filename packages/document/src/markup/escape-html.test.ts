import fc from "fast-check";
import { expect, test } from "vitest";
import { escapeHtml } from "./escape-html.js";

test("escapes the characters that can end text or an attribute, and no others", () => {
  expect(escapeHtml(`<a href="x">it's &amp;</a>`)).toBe(
    "&lt;a href=&quot;x&quot;&gt;it's &amp;amp;&lt;/a&gt;",
  );
});

test("loses nothing", () => {
  const entities = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };
  fc.assert(
    fc.property(fc.string(), (text) => {
      expect(escapeHtml(text)).not.toMatch(/[<>"]/);
      expect(escapeHtml(text).replace(/&\w+;/g, (entity) => entities[entity])).toBe(text);
    }),
  );
});
