import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import { YamlTagged } from "../../index.js";
import { editYaml, editYamlAll } from "../index.js";

test.each([
  [
    "# prod\nimage: 'app:1'  # pinned\nmode: 0644\n",
    (c) => ({ ...c, image: "app:2" }),
    "# prod\nimage: 'app:2'  # pinned\nmode: 0644\n",
  ],
  [
    "a: 1\n\n# about b\nb: 2 # b\n\n# about c\nc: 3\n",
    (c) => {
      delete c.b;
    },
    "a: 1\n\n# about c\nc: 3\n",
  ],
  [
    "# Copyright\na: 1\n\nb: 2\n",
    (c) => {
      delete c.a;
    },
    "# Copyright\nb: 2\n",
  ],
  [
    "a: 1 # one\nb:\n    c: 1\nl:\n- x\n",
    (c) => {
      c.a = { p: [1, { q: 2, r: 3 }] };
    },
    "a: # one\n    p:\n    - 1\n    - q: 2\n      r: 3\nb:\n    c: 1\nl:\n- x\n",
  ],
  [
    "a: # note\n  b: 1\nz: 1",
    (c) => {
      c.a = 5;
    },
    "a: 5 # note\nz: 1",
  ],
  [
    "a:\n  b: 1\nz: 1",
    (c) => {
      delete c.a.b;
      c.n = "no";
    },
    'a: {}\nz: 1\n"n": "no"',
  ],
  [
    "a: x # c\n",
    (c) => {
      c.a = "l1\nl2\n";
    },
    "a: | # c\n  l1\n  l2\n",
  ],
  [
    "run: | # sh\n    a\n    b\n\nz: 1\n",
    (c) => {
      c.run += "c\n";
    },
    "run: | # sh\n    a\n    b\n    c\n\nz: 1\n",
  ],
  [
    "d: >-\n  long text\n  here\n",
    (c) => {
      c.d = "other";
    },
    "d: >-\n  other\n",
  ],
  [
    "steps:\n  # first\n  - name: a\n    run: x\n\n  # second\n  - name: b  # b\n    run: y\n",
    (c) => {
      c.steps.reverse();
      c.steps[0].run = "z";
      c.steps.push({ name: "c", with: { k: 1 } });
    },
    "steps:\n  # second\n  - name: b  # b\n    run: z\n\n  # first\n  - name: a\n    run: x\n\n  - name: c\n    with:\n      k: 1\n",
  ],
  [
    "l: ['a', 'b'] # c\nm: {a: 1}\ne: []\nf: {}\n",
    (c) => {
      c.l.push("c");
      c.m.b = [1];
      c.e.push("x");
      c.f.k = 1;
    },
    "l: ['a', 'b', 'c'] # c\nm: {a: 1, b: [1]}\ne: [x]\nf:\n  k: 1\n",
  ],
  [
    "l: [\n  a, # 1\n  b, # 2\n]\n",
    (c) => {
      c.l = ["b", "c"];
    },
    "l: [\n  b, # 2\n  c,\n]\n",
  ],
  [
    "- a: 1\n  # about b\n  b: 2\n",
    (c) => {
      delete c[0].a;
    },
    "- # about b\n  b: 2\n",
  ],
  [
    "- a: 1\n",
    (c) => {
      c[0] = { z: 0, ...c[0], b: 2 };
    },
    "- z: 0\n  a: 1\n  b: 2\n",
  ],
  [
    "base: &b\n  x: 1\n  mode: 0644\none: *b\ntwo:\n  <<: *b\n  y: 2\n",
    (c) => {
      c.base.x = 2;
    },
    "base: &b\n  x: 2\n  mode: 0644\none: *b\ntwo:\n  <<: *b\n  y: 2\n",
  ],
  [
    "base: &b\n  x: 1\n  mode: 0644\none: *b\ntwo:\n  <<: *b\n  y: 2\n",
    (old) => {
      const c = structuredClone(old);
      c.one.x = 2;
      c.two.x = 3;
      return c;
    },
    "base: &b\n  x: 1\n  mode: 0644\none:\n  x: 2\n  mode: 0644\ntwo:\n  <<: *b\n  y: 2\n  x: 3\n",
  ],
  [
    "base: &b\n  x: 1\n  mode: 0644\none: *b\ntwo:\n  <<: *b\n  y: 2\n",
    (c) => {
      delete c.base;
    },
    "one:\n  x: 1\n  mode: 0644\ntwo:\n  <<:\n    x: 1\n    mode: 0644\n  y: 2\n",
  ],
  [
    "base: &b {x: 1, z: 1}\ntwo:\n  <<: *b\n  y: 2\n",
    (c) => {
      delete c.two.x;
    },
    "base: &b {x: 1, z: 1}\ntwo:\n  y: 2\n  z: 1\n",
  ],
  [
    "a: !Ref x\nb: !!str 1\nc: !Join [a, b]\n",
    (old) => {
      const c = structuredClone(old);
      c.a.value = "y";
      c.b = "2";
      c.c.value.push("c");
      return c;
    },
    'a: !Ref y\nb: !!str "2"\nc: !Join [a, b, c]\n',
  ],
  [
    "v: 1.2.3\nbecome: no\ncountry: se\nf: True\n",
    () => ({ v: "1.2.4", become: "yes", country: "no", f: false }),
    'v: 1.2.4\nbecome: yes\ncountry: "no"\nf: False\n',
  ],
  ["", () => ({ a: 1 }), "a: 1\n"],
  ["# only\n", () => ({ a: 1 }), "# only\na: 1\n"],
  ["---\n", () => ({ a: [1] }), "---\na:\n  - 1\n"],
  ["# h\n---\na: 1\n---\n", () => ({ a: 2, b: 1 }), "# h\n---\na: 2\nb: 1\n---\n"],
  ["# top\na: 1\n", () => [1], "# top\n- 1\n"],
  ["# top\na: 1\n", () => ({}), "# top\n{}\n"],
  [
    "\ufeffa: 1\r\nb: 2",
    (c) => {
      c.c = { d: 1 };
    },
    "\ufeffa: 1\r\nb: 2\r\nc:\r\n  d: 1",
  ],
  ["a:\nb: ~\nc: # x\n", () => ({ a: 1, b: 2, c: 3 }), "a: 1\nb: 2\nc: 3 # x\n"],
  ["l: [1]\n", (c) => c.l.push(2), "l: [1, 2]\n"],
  [
    "jobs:\n  # b\n  build:\n    a: 1 # k\n  t: 1\n",
    (c) => {
      c.jobs.make = c.jobs.build;
      delete c.jobs.build;
    },
    "jobs:\n  # b\n  make:\n    a: 1 # k\n  t: 1\n",
  ],
  [
    "a:\n  x: 1\n  # y: 2\nb: 1\n",
    (c) => {
      c.a.z = 1;
      delete c.b;
    },
    "a:\n  x: 1\n  z: 1\n  # y: 2\n",
  ],
  [
    'env:\n  - {name: a, value: "1"}\nl:\n-   k: 1\n',
    (c) => {
      c.env.push({ name: "b", value: "2" });
      c.l.push({ k: 2, j: 3 });
    },
    'env:\n  - {name: a, value: "1"}\n  - {name: b, value: "2"}\nl:\n-   k: 1\n-   k: 2\n    j: 3\n',
  ],
  ["- x # c\n- y\n", () => [{ a: 1, b: 2 }, [1, 2]], "- # c\n  a: 1\n  b: 2\n- - 1\n  - 2\n"],
])("editYaml of %j, case %#", (text, change, expected) => expect(editYaml(text, change)).toBe(expected));

test.each([
  [
    "# h\na: 1\n---\n# b\nb: 2\n---\nc: 3\n",
    (c) => [c[2], c[0], { n: 1 }],
    '---\nc: 3\n---\n# h\na: 1\n---\n"n": 1\n',
  ],
  ["a: 1\n---\nb: 2\n", (c) => [c[1]], "---\nb: 2\n"],
])("editYamlAll of %j, case %#", (text, change, expected) =>
  expect(editYamlAll(text, change)).toBe(expected),
);

test("an alias is written out when its anchor comes to stand after it", () => {
  expect(editYaml("- &a 0644\n- x\n- *a\n", (list) => [list[1], list[2]])).toBe("- x\n- 0644\n");
});

test("a copy keeps its spelling, and a new tag is written", () => {
  const text = editYaml("a:\n  mode: 0644\n", ({ a }) => ({
    a,
    b: { ...a, at: new YamlTagged("!Ref", "x") },
  }));
  expect(text).toBe("a:\n  mode: 0644\nb:\n  mode: 0644\n  at: !Ref x\n");
});

test("by YAML 1.1, octal stays octal and no stays a word", () => {
  const change = () => ({ mode: 0o755, become: true });
  expect(editYaml("mode: 0644\nbecome: no\n", change, { version: "1.1" })).toBe("mode: 0755\nbecome: yes\n");
});

test("each line keeps its own line end", () => {
  expect(editYaml("a: 1\r\nb: 2\nc: 3\r\n", (config) => ({ ...config, b: 5, d: 4 }))).toBe(
    "a: 1\r\nb: 5\nc: 3\r\nd: 4\r\n",
  );
});

test.each([
  [async () => {}, "async"],
  [() => ({ a: { b() {} } }), "a.b"],
  [undefined, "a function"],
])("a bad change is refused, case %#", (change, message) => {
  expect(() => editYaml("a: 1\n", change)).toThrow(sundryError("INVALID_INPUT", message));
});

test.each([
  [
    "- uses: a@v1 # a\n- uses: b@v1 # b\n- uses: c@v1 # c\n",
    [{ uses: "b@v2" }, { uses: "c@v2" }],
    "- uses: b@v2 # b\n- uses: c@v2 # c\n",
  ],
  [
    "- name: A # a\n  v: 1\n- name: B\n",
    [{ name: "B" }, { name: "C", v: 1 }],
    "- name: B\n- name: C\n  v: 1\n",
  ],
  ["a: 1\n# old: 2\n# about b\nb: 1\nc: 1\n", { a: 1, c: 1 }, "a: 1\n# old: 2\nc: 1\n"],
  ["a:\n  run: x # c\n  os: a\n", { b: { run: "x", os: "b" } }, "b:\n  run: x # c\n  os: b\n"],
  [
    "a: >-\n  one two\n  three four five\n",
    { a: "one two three 4 five" },
    "a: >-\n  one two\n  three 4 five\n",
  ],
  ["h: 0xFF\nmode: 0644\n", { h: 171, mode: 755 }, "h: 0xAB\nmode: 755\n"],
  ["['3.9']", ["3.9", "pypy"], "['3.9', 'pypy']"],
])("%j becomes %j with what belongs to each part", (text, value, expected) => {
  expect(editYaml(text, () => value)).toBe(expected);
});
