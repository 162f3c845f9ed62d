import { displayWidth } from "@sundry/core/internal/width";
import { sundryError } from "@test/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatBytes, panel, pretty, progress, render, rule, table, tree } from "../index.js";

const lines = (content, width) => render(content, { width, color: false }).split("\n");

test("a table lines up with CJK and emoji, sets numbers right, and wraps its widest column", () => {
  const rows = [
    { city: "東京", item: "Tea 🍵", n: 1200 },
    { city: "Oslo", item: "Coffee in a bag", n: 7 },
  ];
  expect(lines(table(rows), 28)).toEqual([
    "╭──────┬────────────┬──────╮",
    "│ city │ item       │    n │",
    "├──────┼────────────┼──────┤",
    "│ 東京 │ Tea 🍵     │ 1200 │",
    "│ Oslo │ Coffee in  │    7 │",
    "│      │ a bag      │      │",
    "╰──────┴────────────┴──────╯",
  ]);
  expect(lines(table(rows.slice(0, 1)), 12)).toEqual([
    "────────────",
    "city: 東京",
    "item: Tea 🍵",
    "n: 1200",
  ]);
});

test("renderables nest", () => {
  expect(lines(panel(tree("a", [tree("b", ["c\nd"]), rule("e")]), { title: "T" }), 14)).toEqual([
    "╭─ T ────────╮",
    "│ a          │",
    "│ ├─ b       │",
    "│ │  └─ c    │",
    "│ │     d    │",
    "│ └─ ── e ── │",
    "╰────────────╯",
  ]);
});

test("pretty spreads only what does not fit", () => {
  expect(lines(pretty({ a: [1, 2n], "b c": { d: "e", f: null } }), 24)).toEqual([
    "{",
    "  a: [1, 2n],",
    '  "b c": {',
    '    d: "e",',
    "    f: null,",
    "  },",
    "}",
  ]);
});

test("nothing is wider than the width, boxes are square, and no letter is lost", () => {
  const text = fc.string({
    unit: fc.constantFrom("x", "x", " ", "\n", "東", "👨‍👩‍👧", "e\u0301", "\t"),
    maxLength: 60,
    size: "max",
  });
  const content = fc.oneof(
    text,
    text.map(pretty),
    fc.array(fc.array(text, { maxLength: 4 }), { maxLength: 3 }).map(table),
  );
  fc.assert(
    fc.property(fc.array(content, { maxLength: 3 }), fc.integer({ min: 16, max: 60 }), (children, width) => {
      const drawn = lines(panel(tree("", children), { title: "A long title" }), width);
      expect(new Set(drawn.map(displayWidth)).size).toBe(1);
      expect(displayWidth(drawn[0])).toBeLessThanOrEqual(width);
      const count = (all) => all.join("").replace(/[^x東]/g, "").length;
      expect(count(drawn)).toBe(count(lines(tree("", children), 2000)));
    }),
    { numRuns: 300 },
  );
});

test("a progress bar fits its width, and drops figures before its bar", () => {
  const bar = progress("Copy", { total: 8e6, unit: "bytes" });
  bar.advance(2e6);
  expect([lines(bar, 40), lines(bar, 18)]).toEqual([
    [expect.stringMatching(/^Copy ━+─+ {2}25% {2}2.0 MB\/8.0 MB/)],
    ["Copy ━━──────  25%"],
  ]);
  bar.stop({ clear: true });
});

test("sizes", () =>
  expect([0, 999, 1000, 999_999, 5e15].map(formatBytes)).toEqual([
    "0 B",
    "999 B",
    "1.0 kB",
    "1.0 MB",
    "5000.0 TB",
  ]));

test("colour is there on request", () => {
  expect(render(rule("", { style: "bold green unknown" }), { width: 1, color: true })).toBe(
    "\x1b[1m\x1b[32m─\x1b[39m\x1b[22m",
  );
  expect(() => render("", { width: 0 })).toThrow(sundryError("INVALID_OPTION", "width"));
});
