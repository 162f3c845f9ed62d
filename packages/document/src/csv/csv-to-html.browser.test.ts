import fc from "fast-check";
import { expect, test } from "vitest";
import { csvToHtml } from "./csv-to-html.js";

test("a browser finds every cell as text, and nothing but the table", () => {
  const markup = fc.constantFrom(
    "<script>",
    "</td>",
    "</table>",
    "<img src=x>",
    "<!--",
    "&amp;",
    "&#13",
    "<br>",
    '"',
    "\r",
    "\n",
    ",",
  );
  const cell = fc.string({ unit: fc.oneof(markup, fc.string({ unit: "grapheme", maxLength: 2 })) });
  fc.assert(
    fc.property(fc.array(fc.tuple(cell, cell), { minLength: 1 }), (pairs) => {
      const grid = pairs.map(([first, second]) => [`a${first}a`, `b${second}b`]);
      const text = grid
        .map((cells) => cells.map((value) => `"${value.replaceAll('"', '""')}"`).join())
        .join("\n");
      const { body } = new DOMParser().parseFromString(csvToHtml(text).content, "text/html");
      const rows = [...body.querySelectorAll("tr")];
      expect(rows.map((row) => [...row.cells].map((element) => element.textContent))).toEqual(grid);
      const others = [...body.querySelectorAll("*")].filter(
        (element) => element.hasAttributes() || !element.matches("table,thead,tbody,tr,th,td,br"),
      );
      expect(others).toEqual([]);
    }),
    { numRuns: 300 },
  );
});
