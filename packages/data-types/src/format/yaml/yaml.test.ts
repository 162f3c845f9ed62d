import { sundryError } from "@test/errors";
import { hasTestData, readTestJson } from "@test/test-data";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import {
  decodeYaml,
  decodeYamlAll,
  deepMerge,
  encodeYaml,
  encodeYamlAll,
  filterList,
  filterMap,
  isSundryError,
  toSnakeCase,
  transformKeys,
  YamlTagged,
} from "../../index.js";

const cases = await readTestJson("conformance/yaml/cases.json");

describe.skipIf(!hasTestData)("the YAML test suite", () => {
  const withoutTags = (_, value) => (value instanceof YamlTagged ? value.value : value);
  const outcome = (yaml) => {
    try {
      return decodeYamlAll(yaml);
    } catch (error) {
      if (!isSundryError(error)) throw error;
      return "refused";
    }
  };
  const canonical = (value) =>
    JSON.stringify(value, (key, found) => {
      const item = withoutTags(key, found);
      return item?.constructor === Object
        ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
        : item;
    });

  test("gives the expected values, but for one that expects !!binary to stay text", () => {
    const valued = cases.filter(({ json }) => json);
    const misses = valued.filter(({ yaml, json }) => canonical(outcome(yaml)) !== canonical(json));
    expect([valued.length, misses.map(({ id }) => id)]).toEqual([279, ["565N"]]);
  });

  test("refuses the errors", () => {
    const errors = cases.filter(({ error }) => error);
    expect([
      errors.length,
      errors.filter(({ yaml }) => outcome(yaml) !== "refused").map(({ id }) => id),
    ]).toEqual([94, []]);
  });

  test("encodes every value back to itself", () => {
    const values = cases
      .map(({ yaml }) => outcome(yaml))
      .filter((found) => found !== "refused")
      .flat();
    expect(values.map((value) => decodeYaml(encodeYaml(value)))).toStrictEqual(values);
  });
});

test("unknown tags survive a round trip", () => {
  const text = 'a: !Ref 007\nb: !GetAtt\n  - Db\n  - !Sub "${x}: y"\nc: !If\n  d: !GetAZs ""\n';
  const value = decodeYaml(text);
  expect(value.a).toStrictEqual(new YamlTagged("!Ref", "007"));
  expect(encodeYaml(value)).toBe(text);
});

test.each(["yes", "No", "on", "y", "0755", "1:30", "2024-01-01", "1_000", "0b1", "~", "<<", "="])(
  "%s is quoted",
  (text) => {
    expect(encodeYaml({ [text]: text })).toBe(`"${text}": "${text}"\n`);
  },
);

test("a YAML 1.1 reader gets the same strings and numbers", () => {
  const scalar = fc.oneof(fc.stringMatching(/^[-+0-9a-fxoEtT_:. ]{1,8}$/), fc.double());
  fc.assert(
    fc.property(
      scalar,
      (value) => void expect(parse(encodeYaml([value]), { version: "1.1" })).toEqual([value]),
    ),
    { numRuns: 2000 },
  );
});

test("output is laid out as people write it, with no folding", () => {
  const line = "word ".repeat(40).trim();
  expect(encodeYaml({ z: [{ a: 1, b: [[1, 2], []] }], run: "x\n\n  y\n", line, version: "v1.2" })).toBe(
    `z:\n  - a: 1\n    b:\n      - - 1\n        - 2\n      - []\nrun: |\n  x\n\n    y\nline: ${line}\nversion: v1.2\n`,
  );
});

test("keys keep their spelling, type and order", () => {
  const text = 'default: a\n404: b\n"200": c\n3.10: d\ntrue: e\n';
  expect(decodeYaml(text)).toEqual({ default: "a", 404: "b", 200: "c", "3.10": "d", true: "e" });
  expect(encodeYaml(decodeYaml(text))).toBe(text);
});

test("bytes and very long keys survive", () => {
  const value = [{ ["k".repeat(2000)]: { a: new Uint8Array([1, 255]), b: new Uint8Array(0) } }];
  expect(decodeYaml(encodeYaml(value))).toEqual(value);
});

test("own keys beat merged ones, and earlier merges beat later ones", () => {
  const { c } = decodeYaml('a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 0, <<: [*a, *b], "<<": 3}');
  expect(c).toEqual({ x: 0, y: 1, z: 2, "<<": 3 });
});

test("an alias is a copy, and may be used thousands of times", () => {
  const [first, ...rest] = decodeYaml(`- &a {x: 1}\n${"- *a\n".repeat(5000)}`);
  first.x = 2;
  expect(rest).toEqual(Array(5000).fill({ x: 1 }));
});

test("aliases that blow up are refused", () => {
  const levels = Array.from({ length: 12 }, (_, n) => `- &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);
  expect(() => decodeYaml(["- &a0 x", ...levels].join("\n"))).toThrow(
    sundryError("LIMIT_EXCEEDED", "maxAliasNodes"),
  );
});

test.each([
  ["a: 1\nb: 2\n'a': 3", "repeated", 3, 1],
  ["a: 1\n---\nb: 2", "decodeYamlAll", 2, 1],
  ["a: &a [*a]", "its own anchor", 1, 8],
  ["a: *b", "no anchor", 1, 4],
  ["a:\n\tb: 1", "tabs", 2, 1],
  ["a: !!int x", "tag", 1, 10],
  ["commit: 4e512", "quote it", 1, 9],
])("%j is refused with its position", (text, message, line, column) => {
  expect(() => decodeYaml(text)).toThrow(sundryError("INVALID_INPUT", message, { line, column }));
});

test("an unquoted template is not mistaken for data", () => {
  expect(() => decodeYaml("a: {{ name }}")).toThrow(sundryError("UNSUPPORTED", "quote it"));
});

test("empty text has no documents", () => {
  expect([decodeYaml("# nothing"), decodeYamlAll("")]).toEqual([null, []]);
});

test("numbers and keys that are not changed are written as they were read", () => {
  const text = "on:\n  mode: 0644\n  account: 012345678901\n  python:\n    - 3.9\n    - 3.10\n";
  const value = decodeYaml(text);
  expect(encodeYaml(value)).toBe(text);
  value.on.mode = 420;
  expect(encodeYaml(value)).toBe(text.replace("0644", "420"));
  expect(encodeYaml(decodeYaml("%YAML 1.1\n---\n[0644, 0b11]"))).toBe("- 420\n- 3\n");
});

describe("a number's spelling", () => {
  const flat = (value) => encodeYaml(value).replace(/\s+/g, " ").trim();

  test.each([
    ["a: &m 0644\nb: *m\nc: [*m]", "a: 0644 b: 0644 c: - 0644"],
    ["a: &a {x: 1.0, on: 0644, 80: y}\nb: {<<: *a, x: 1}", "a: x: 1.0 on: 0644 80: y b: x: 1 on: 0644 80: y"],
    ["[3.1, 3.10, 3.1]", "- 3.1 - 3.10 - 3.1"],
  ])("comes through %j", (text, expected) => expect(flat(decodeYaml(text))).toBe(expected));

  test("moves with its item", () => {
    const versions = decodeYaml("[3.9, 3.10, 3.11]");
    versions.shift();
    versions.push(3.1);
    expect(flat(versions)).toBe("- 3.10 - 3.11 - 3.1");
  });

  test("follows its value through the helpers", () => {
    const base = decodeYaml("fileMode: 0644\nv: [3.1, 3.10]\nkept: 1.50\nt: !T {aB: 01}");
    expect(flat(transformKeys(base, toSnakeCase))).toBe(
      "file_mode: 0644 v: - 3.1 - 3.10 kept: 1.50 t: !T aB: 01",
    );
    expect(flat(filterMap(base, (key) => key === "kept"))).toBe("kept: 1.50");
    expect(
      flat(deepMerge({ first: 1 }, base, { fileMode: 644, t: 0 }, decodeYaml("v: [3.20]\nnew: 0755"))),
    ).toBe("first: 1 fileMode: 644 v: - 3.1 - 3.10 - 3.20 kept: 1.50 t: 0 new: 0755");
  });
});

test.each(["become: no\nsize: 1_000\n2024-01-01: 1:30\n", '- yes\n- "yes"\n- 1.2.3\n'])(
  "an untouched %j is written as it was",
  (text) => {
    expect(encodeYaml(decodeYaml(text))).toBe(text);
  },
);

test("a string that takes a number's place is quoted", () => {
  const value = decodeYaml("python: 3.10\nbits: 0b1");
  expect(encodeYaml(Object.assign(value, { python: "3.10", bits: 1 }))).toBe('python: "3.10"\nbits: 1\n');
});

test("filterList keeps a spelling", () => {
  expect(encodeYaml(filterList(decodeYaml("[3.1, 3.9, 3.10]"), (_, index) => index > 0))).toBe(
    "- 3.9\n- 3.10\n",
  );
});

test.each([
  ["a: 1\nmode: 0644\nzip: 01234", [/line 2: 0644.*version/, /01234/]],
  ["pi: 3.14159265358979323846", [/Rounded/]],
  ["[3.1, 3.9, 3.10]", [/3\.1 and 3\.10/]],
  ["a:\n  b:\u00a01", [/no-break space/]],
  ["a: [0, 0.5, 1.0, '007', 0x10]\n007: b", []],
])("%j gives the warnings %s", (text, patterns) => {
  const warnings = [];
  expect(decodeYaml(text, { onWarning: (warning) => warnings.push(warning) })).toEqual(decodeYaml(text));
  expect(warnings).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
});

test.each(["", "&a "])("version 1.1 gives PyYAML's values, after %j", (anchor) => {
  const text = `${anchor}[no, On, y, 0644, 089, 0o17, 0b11, -0x1_F, 1_000, 1:30, 1e3, 1.5e+3, .5, 1:30.5, 2024-01-01, 2001-12-14 21:59:43.10 -5, ~, "no"]`;
  expect(decodeYaml(text, { version: "1.1" })).toEqual([
    ...[false, true, "y", 420, "089", "0o17", 3, -31, 1000, 90, "1e3", 1500, 0.5, 90.5],
    ...[new Date("2024-01-01"), new Date("2001-12-15T02:59:43.100Z"), null, "no"],
  ]);
});

test("several documents are written, and an empty last one is passed over", () => {
  expect(encodeYamlAll([{ a: 1 }, null, "b"])).toBe("a: 1\n---\nnull\n---\nb\n");
  expect(["a: 1\n---\n", "a: &a 1\n--- # end"].map((text) => decodeYaml(text))).toEqual([{ a: 1 }, { a: 1 }]);
  expect(() => decodeYaml("a: 1\n---\nnull")).toThrow(sundryError("INVALID_INPUT", "decodeYamlAll"));
});

test.each([
  ["rules: [{\n  port: 80\n}]", /closing "}".*Indent/, 3],
  ["a: [1,\nb: 2", /"\[" is still open/, 2],
  ["a: 1\nb:\u00a02\nc: 3", /no-break space/, 2],
  ["```yaml\na: 1\n```\n", /Markdown code fence/, 1],
  ["Here it is:\n\n```\na: 1\n```\n", /Markdown code fence/, 3],
])("the error for %j names its cause", (text, message, line) => {
  expect(() => decodeYaml(text)).toThrow(sundryError("INVALID_INPUT", message, { line }));
});

test("a comment may start its line within braces", () => {
  expect(decodeYaml("&x {a: b\n# c\n}")).toEqual({ a: "b" });
});
