import fc from "fast-check";
import { expect, test } from "vitest";
import { csvToMarkdown, markdownToHtml } from "../index.js";
import { escapeHtml } from "../markup/escape-html.js";

test("columns are padded to their display width", () => {
  expect(csvToMarkdown("Name,Age,City\nAlice,30,NYC").content).toBe(
    "| Name  | Age | City |\n| ----- | --- | ---- |\n| Alice | 30  | NYC  |",
  );
  expect(csvToMarkdown("a\n東京都\n👨‍👩‍👧e\u0301").content).toBe(
    "| a      |\n| ------ |\n| 東京都 |\n| 👨‍👩‍👧e\u0301    |",
  );
  expect(csvToMarkdown("").content).toBe("");
});

test("cells show as typed", () => {
  const cell = fc
    .string({ unit: fc.constantFrom(..."a1 |*_`~<>[]()!\\&;#\n", "&lt;", "<b>") })
    .map((text) => text.replace(/\s+/g, (gap) => gap[0]).trim());
  fc.assert(
    fc.property(cell, (text) => {
      const html = markdownToHtml(csvToMarkdown(`a,b\n"${text}",z`).content).content;
      expect(html).toContain(`<td>${escapeHtml(text).replaceAll("\n", "<br>")}</td>\n<td>z</td>`);
    }),
    { numRuns: 2000 },
  );
});
