import { expect, test } from "vitest";
import { editJson } from "../index.js";

test.each([
  [
    '{\n\t// a\n\t"a": 1, // one\n\t/* b */\n\t"b": [1, 2], // two\n\t"c": {} // three\n}',
    (c) => {
      delete c.a;
      c.b.push(3);
      c.c.k = [1];
      c.d = { e: 1 };
    },
    '{\n\t/* b */\n\t"b": [1, 2, 3], // two\n\t"c": {\n\t\t"k": [\n\t\t\t1\n\t\t]\n\t}, // three\n\t"d": {\n\t\t"e": 1\n\t}\n}',
  ],
  [
    '{\n  "a": 1, // one\n  "b": 2 // two\n}\n',
    (c) => {
      delete c.b;
    },
    '{\n  "a": 1 // one\n}\n',
  ],
  [
    '{"a":1.0,"b":[1e3]}',
    (c) => {
      c.c = { d: [1, 2] };
    },
    '{"a":1.0,"b":[1e3],"c":{"d":[1,2]}}',
  ],
  [
    '{\n  "a": [\n    "x",\n  ],\n  // "old": 1\n}',
    (c) => {
      c.a.unshift("w");
      c.b = 1;
    },
    '{\n  "a": [\n    "w",\n    "x",\n  ],\n  "b": 1,\n  // "old": 1\n}',
  ],
  ['{ "a": 1 }', (c) => ({ z: 0, ...c, b: 2 }), '{ "z": 0, "a": 1, "b": 2 }'],
  ['{\n  "a": 1\n}', () => ({}), "{}"],
  ["{\n  // c\n}", () => ({ a: 1 }), '{\n  // c\n  "a": 1\n}'],
  ["[ 1\n, 2\n]", () => [2, 3], "[ 2\n, 3\n]"],
])("editJson of %j, case %#", (text, change, expected) => expect(editJson(text, change)).toBe(expected));

test("of two equal keys the later is changed, and both are removed", () => {
  const text = '{"a": 1, "b": 2, "a": 3}';
  expect([editJson(text, (data) => ({ ...data, a: 4 })), editJson(text, ({ b }) => ({ b }))]).toEqual([
    '{"a": 1, "b": 2, "a": 4}',
    '{"b": 2}',
  ]);
});

test.each(["", "// c\n"])("%j is an empty object", (text) => {
  expect(editJson(text, (settings) => ({ ...settings, a: 1 }))).toBe(`${text}{\n  "a": 1\n}\n`);
});
