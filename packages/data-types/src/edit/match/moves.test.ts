// Which old text each new value keeps: its comments, its spelling and its place.
import { sundryError } from "@test/errors";
import { describe, expect, test } from "vitest";
import { toSnakeCase, transformKeys } from "../../index.js";
import { editHcl2, editJson, editToml, editYaml, editYamlAll } from "../index.js";

/** Runs statements on `c`, in place and then on a clone, unless `options.inPlaceOnly`. */
function expectEdit(edit, text, statements, expected, { reasons = [], inPlaceOnly, ...options } = {}) {
  const run = new Function("c", "sorted", statements);
  const sorted = (object) =>
    Object.fromEntries(Object.entries(object).sort(([a], [b]) => a.localeCompare(b)));
  for (const copy of inPlaceOnly ? [(value) => value] : [(value) => value, structuredClone]) {
    const found = [];
    const change = (value) => {
      const c = copy(value);
      return run(c, sorted) ?? c;
    };
    const result = edit(text, change, { ...options, onDiagnostic: ({ reason }) => found.push(reason) });
    expect([result, found], copy.name).toEqual([expected, reasons]);
  }
}

const IN_PLACE = { inPlaceOnly: true };
const cases = (name, rows) =>
  test.each(rows.map(([edit, ...row]) => [row[1], edit, row]))(`${name}: %s`, (_, edit, row) =>
    expectEdit(edit, ...row),
  );

describe("order", () => {
  const SORTS = [
    [
      editJson,
      '{\n  "d": {\n    // zed\n    "z": 1,\n    "a": 2 // ay\n  }\n}',
      '{\n  "d": {\n    "a": 2, // ay\n    // zed\n    "z": 1\n  }\n}',
    ],
    [editYaml, "d:\n  # zed\n  z: 1\n  a: 2 # ay\n", "d:\n  a: 2 # ay\n  # zed\n  z: 1\n"],
    [editYaml, "d: {z: 1, 5: x, a: 2}\n", "d: {a: 2, 5: x, z: 1}\n"],
    [editToml, "[d]\n# zed\nz = 1\nm.k = 1\na = 2 # ay\n", "[d]\na = 2 # ay\nm.k = 1\n# zed\nz = 1\n"],
    [editToml, "d = { z = 1, a = 2 }\n", "d = { a = 2, z = 1 }\n"],
    [
      editToml,
      "x = 1\n\n# zed\n[d.z]\nk = 1\n\n[d.z.i]\n\n[d.a]\nk = 2\n",
      "x = 1\n\n[d.a]\nk = 2\n\n# zed\n[d.z]\nk = 1\n\n[d.z.i]\n",
    ],
    [editHcl2, "d = {\n  # zed\n  zz = 1\n  a  = 2 # ay\n}\n", "d = {\n  a = 2 # ay\n  # zed\n  zz = 1\n}\n"],
  ];
  cases(
    "with reorder",
    SORTS.map(([edit, text, expected]) => [edit, text, "c.d = sorted(c.d)", expected, { reorder: true }]),
  );
  cases(
    "without reorder",
    SORTS.map(([edit, text]) => [edit, text, "c.d = sorted(c.d)", text, { reasons: ["order-not-kept"] }]),
  );
  cases("other", [
    [editHcl2, "b = 1\na = 2\n", "return sorted(c)", "a = 2\nb = 1\n", { reorder: true }],
    [
      editJson,
      '{ "b": 1, "a": 2 }',
      "c.aa = 3; return sorted(c)",
      '{ "a": 2, "aa": 3, "b": 1 }',
      { reorder: true },
    ],
    [
      editJson,
      '{ "b": 1, "a": 2 }',
      "return { a: 3, b: 1 }",
      '{ "b": 1, "a": 3 }',
      { reasons: ["order-not-kept"] },
    ],
    [editJson, '{ "b": 1, "2": 2, "1": 3 }', "c.b = 2", '{ "b": 2, "2": 2, "1": 3 }'],
    [editJson, '{ "b": 1, "2": 2, "1": 3 }', "c.b = 2", '{ "b": 2, "2": 2, "1": 3 }', { reorder: true }],
    [
      editYaml,
      "b: &x {z: 1, a: 2}\nc: *x\n",
      "c.b = sorted(c.b)",
      "b: &x {a: 2, z: 1}\nc: *x\n",
      { reorder: true },
    ],
  ]);
  test("reorder is true or false", () => {
    expect(() => editJson("{}", () => {}, { reorder: "yes" })).toThrow(
      sundryError("INVALID_OPTION", "reorder"),
    );
  });
});

const STEPS =
  "steps:\n  # builds\n  - name: Build\n    run: make # all\n  # tests\n  - name: Test\n    run: check\n";
const HOSTS = "l:\n  - 10.0.0.1 # office\n  - 10.0.0.2 # vpn\n";
const NEW_HOST = "l:\n  - 10.0.0.1 # office\n  - 10.0.0.3\n";

cases("items", [
  [
    editYaml,
    STEPS,
    'c.steps[0].name = "Make"; c.steps.unshift({ name: "Lint", run: "lint" })',
    "steps:\n  - name: Lint\n    run: lint\n  # builds\n  - name: Make\n    run: make # all\n  # tests\n  - name: Test\n    run: check\n",
  ],
  [
    editYaml,
    STEPS,
    'c.steps = [{ name: "Lint", run: "lint" }, { ...c.steps[0], name: "Make" }]',
    "steps:\n  - name: Lint\n    run: lint\n  # builds\n  - name: Make\n    run: make # all\n",
  ],
  [
    editYaml,
    STEPS,
    'Object.assign(c.steps[0], { name: "N", run: "r" }); c.steps.reverse()',
    'steps:\n  # tests\n  - name: Test\n    run: check\n  # builds\n  - name: "N"\n    run: r # all\n',
    IN_PLACE,
  ],
  [
    editYaml,
    STEPS,
    'c.steps.pop(); c.steps.push({ name: "Ship", run: "check" })',
    "steps:\n  # builds\n  - name: Build\n    run: make # all\n  - name: Ship\n    run: check\n",
    IN_PLACE,
  ],
  [editYaml, HOSTS, 'c.l.pop(); c.l.push("10.0.0.3")', NEW_HOST, IN_PLACE],
  [editYaml, HOSTS, 'c.l.length = 1; c.l.push("10.0.0.3")', NEW_HOST, IN_PLACE],
  [editYaml, HOSTS, 'c.l.splice(1); c.l[1] = "10.0.0.3"', NEW_HOST, IN_PLACE],
  [editYaml, HOSTS, 'c.l = [...c.l.filter((host) => host !== "10.0.0.2"), "10.0.0.3"]', NEW_HOST, IN_PLACE],
  [editYaml, HOSTS, 'c.l[1] = "10.0.0.3"', HOSTS.replace("0.2", "0.3")],
  [editYaml, HOSTS, 'c.l.splice(1, 1, "10.0.0.3")', HOSTS.replace("0.2", "0.3")],
  [editYaml, HOSTS, 'c.l = c.l.map((host) => host.replace("0.2", "0.3"))', HOSTS.replace("0.2", "0.3")],
  [
    editYaml,
    HOSTS,
    'c.l[1] = "1"; c.l.unshift("2"); c.l.sort()',
    'l:\n  - "1" # vpn\n  - 10.0.0.1 # office\n  - "2"\n',
    IN_PLACE,
  ],
  [editYaml, HOSTS, "c.l.push(c.l.shift())", "l:\n  - 10.0.0.2 # vpn\n  - 10.0.0.1 # office\n"],
  [editYaml, "- x # 1\n- x # 2\n", "c.shift()", "- x # 2\n", IN_PLACE],
  [editToml, 'l = [\n  "a", # one\n]\n', 'c.l.pop(); c.l.push("b")', 'l = [\n  "b",\n]\n', IN_PLACE],
  [
    editYaml,
    "a:\n  os: linux # needed\n  run: x\n",
    'delete c.a; c.b = { os: "linux", run: "z" }',
    "b:\n  os: linux\n  run: z\n",
    IN_PLACE,
  ],
]);

const rename = (holder, from, to) => `${holder}.${to} = ${holder}.${from}; delete ${holder}.${from};`;

cases("a renamed key", [
  [
    editYaml,
    "a: 1\n# about\nssl: true # on\nz: 1\n",
    rename("c", "ssl", "tls"),
    "a: 1\n# about\ntls: true # on\nz: 1\n",
  ],
  [editJson, '{\n  "a": 1, // one\n  "z": 2\n}', rename("c", "a", "b"), '{\n  "b": 1, // one\n  "z": 2\n}'],
  [
    editToml,
    "a     = { k = 1 } # one\nother = 2\n",
    rename("c", "a", "bb"),
    "bb    = { k = 1 } # one\nother = 2\n",
  ],
  [
    editToml,
    "a.k = 1 # one\na.'j j' = 2\nz = 3\n",
    rename("c", "a", "b"),
    "b.k = 1 # one\nb.'j j' = 2\nz = 3\n",
  ],
  [
    editToml,
    "x = 1\n\n# about\n[a] # head\nk = { i = 1 } # one\n\n[a.'s s']\n\n[[a.l]]\n\n[z]\n",
    rename("c", "a", "b"),
    "x = 1\n\n# about\n[b] # head\nk = { i = 1 } # one\n\n[b.'s s']\n\n[[b.l]]\n\n[z]\n",
  ],
  [
    editToml,
    "[a]\nk = 1 # one\n",
    `${rename("c", "a", "b")} c.b.k = 2; c.b.t = { u: { v: 1 } }`,
    "[b]\nk = 2 # one\n\n[b.t.u]\nv = 1\n",
    IN_PLACE,
  ],
  [editHcl2, "x  = 1\naa = 2 # two\n", rename("c", "aa", "long"), "x    = 1\nlong = 2 # two\n"],
  [
    editHcl2,
    "x = 1\n\n# about\nold {\n  k = 1 # one\n}\n",
    rename("c", "old", "new"),
    "x = 1\n\n# about\nnew {\n  k = 1 # one\n}\n",
    IN_PLACE,
  ],
]);

test("keys that all change their case keep their comments", () => {
  const text = "topKey: # t\n  useTls: true # 1\n  useLog: true # 2\n";
  expect(editYaml(text, (c) => transformKeys(c, toSnakeCase))).toBe(
    "top_key: # t\n  use_tls: true # 1\n  use_log: true # 2\n",
  );
});

const MOVE = "c.to.k = c.from.k; delete c.from.k";

cases("a moved value", [
  [
    editYaml,
    "from:\n  x: 1\n  # about\n  k: # head\n    m: 3.10 # 1\n    s: |\n      text\nto:\n    y: 1\n",
    MOVE,
    "from:\n  x: 1\nto:\n    y: 1\n    # about\n    k: # head\n      m: 3.10 # 1\n      s: |\n        text\n",
  ],
  [editYaml, "from:\n  k: 'v' # 1\nto: {}\n", MOVE, "from: {}\nto:\n  k: 'v' # 1\n"],
  [
    editYaml,
    "x: 0\n# about\nk: [a,b] # 1\n",
    "c.p = { q: { k: c.k } }; delete c.k",
    "x: 0\np:\n  q:\n    # about\n    k: [a,b] # 1\n",
  ],
  [
    editYaml,
    "a:\n  # about\n  k: 1 # 1\n",
    "c.a = { inner: c.a }",
    "a:\n  inner:\n    # about\n    k: 1 # 1\n",
  ],
  [editYaml, "x: 0\n# of a\na:\n  k: 1 # 1\n", "c.k = c.a.k; delete c.a", "x: 0\nk: 1 # 1\n"],
  [
    editYaml,
    `${STEPS}post: []\n`,
    "c.post.push(c.steps.shift()); c.post[0].run = 'x'",
    "steps:\n  # tests\n  - name: Test\n    run: check\npost:\n  # builds\n  - name: Build\n    run: x # all\n",
    IN_PLACE,
  ],
  [editYaml, "l:\n- a: 1 # 1\n  b: 2\n- x\n", "c.k = c.l.shift()", "l:\n- x\nk:\n  a: 1 # 1\n  b: 2\n"],
  [
    editYaml,
    "k:\n  a: 1 # 1\n  b: 2\nl:\n  - x\n",
    "c.l.push(c.k); delete c.k",
    "l:\n  - x\n  - a: 1 # 1\n    b: 2\n",
  ],
  [
    editYaml,
    "to:\n  x: 1\nfrom:\n  k: &k\n    m: 1 # 1\nuse: *k\n",
    MOVE,
    "to:\n  x: 1\n  k: &k\n    m: 1 # 1\nfrom: {}\nuse: *k\n",
  ],
  [
    editJson,
    '{\n  "from": {\n    // about\n    "k": [\n      1.0 // 1\n    ], // end\n    "x": 1\n  },\n  "to": {\n    "in": {}\n  }\n}',
    "c.to.in.k = c.from.k; delete c.from.k",
    '{\n  "from": {\n    "x": 1\n  },\n  "to": {\n    "in": {\n      // about\n      "k": [\n        1.0 // 1\n      ] // end\n    }\n  }\n}',
  ],
  [
    editToml,
    "[from]\n# about\nk = { v = '1' } # 1\n\n[to]\nx = 1\n",
    MOVE,
    "[from]\n\n[to]\nx = 1\n# about\nk = { v = '1' } # 1\n",
  ],
  [
    editToml,
    "[from]\nk = { v = 1 } # 1\n",
    "c.to = { k: c.from.k }; delete c.from.k",
    "[from]\n\n[to]\nk = { v = 1 } # 1\n",
  ],
  [
    editToml,
    "x = 1\n\n# about\n[black]\nk = { v = 1 } # 1\n\n[black.sub]\n\n[z]\n",
    "c.tool = { black: c.black }; delete c.black",
    "x = 1\n\n[z]\n\n# about\n[tool.black]\nk = { v = 1 } # 1\n\n[tool.black.sub]\n",
  ],
  [
    editToml,
    "[[a]]\nn = 1\n\n# two\n[[a]]\nn = 2 # 2\n\n[[b]]\nn = 3\n",
    "c.b.push(c.a.pop())",
    "[[a]]\nn = 1\n\n[[b]]\nn = 3\n\n# two\n[[b]]\nn = 2 # 2\n",
  ],
  [
    editToml,
    "x = 0\n\n[from]\nk.a = 1 # 1\n\n[to]\nx = 1\n",
    MOVE,
    "x = 0\n\n[from]\n\n[to]\nx = 1\n# 1\nk = { a = 1 }\n",
  ],
  [
    editHcl2,
    "a {\n  x = 1\n  # about\n  tags = {\n    k = 1 # 1\n  }\n}\n\nb {\n  c {\n    y = 1\n  }\n}\n",
    "c.b[0].c[0].tags = c.a[0].tags; delete c.a[0].tags",
    "a {\n  x = 1\n}\n\nb {\n  c {\n    y = 1\n    # about\n    tags = {\n      k = 1 # 1\n    }\n  }\n}\n",
  ],
  [
    editHcl2,
    "a {\n  x = 1\n\n  # about\n  rule {\n    k = <<EOT\n text\nEOT\n  }\n}\n",
    "c.rule = c.a[0].rule; delete c.a[0].rule",
    "a {\n  x = 1\n}\n\n# about\nrule {\n  k = <<EOT\n text\nEOT\n}\n",
    IN_PLACE,
  ],
]);

const LOST = { reasons: ["lost-comment"] };

cases("a comment", [
  [editYaml, "a:\n  k: 1 # 1\n", "c.a = 5", "a: 5\n", LOST],
  [editYaml, "from:\n  k: 1 # 1\nto: {x: 1}\n", MOVE, "from: {}\nto: {x: 1, k: 1}\n", LOST],
  [editJson, '{ "a": [1 /* c */] }', "c.a = null", '{ "a": null }', LOST],
  [editToml, "[a]\nk = 1 # 1\n", "c.a = 5", "a = 5\n", LOST],
  [editYaml, "a:\n  k: 1 # 1\nb: 2 # 2\n", "delete c.a.k; delete c.b", "a: {}\n"],
  [editHcl2, 'a = "${f("#")}"\nb = <<EOT\n# text\nEOT\n', "c.a = 1; c.b = 2", "a = 1\nb = 2\n"],
]);

cases("HCL", [
  [
    editHcl2,
    'module "m" {\n  source = "x"\n}\n',
    'c.module[0].m.version = "1"',
    'module "m" {\n  source  = "x"\n  version = "1"\n}\n',
  ],
  [editHcl2, "a    = 1   # x\nlong = 200 # y\nb    = 3   # z\n", "delete c.long", "a = 1 # x\nb = 3 # z\n"],
  [editHcl2, "a    = 1\nlong = 2\n", "c.long = { k: 1, kk: 2 }", "a = 1\nlong = {\n  k  = 1\n  kk = 2\n}\n"],
  [editHcl2, "a = 1\nlong = 2\n\nb = 3\n", "c.a = 5; c.bb = 4", "a = 5\nlong = 2\n\nb  = 3\nbb = 4\n"],
  [
    editHcl2,
    'x = 1\n\n# a\nvariable "a" {}\n\n# b\nvariable "b" {}\n',
    "delete c.variable[0].a",
    'x = 1\n\n# b\nvariable "b" {}\n',
  ],
  [editHcl2, 'x = 1\n\nresource "t" "a" {}\n', "delete c.resource[0].t.a", "x = 1\n"],
  [
    editHcl2,
    'x = 1\n\n# a\nvariable "a" {}\n',
    "delete c.variable[0].a; c.variable.push({ b: {} })",
    'x = 1\n\nvariable "b" {}\n',
    IN_PLACE,
  ],
]);

const ANCHORS = "base: &b\n  x: 1\n  w: 2\none: *b\ntwo:\n  <<: *b\n";

cases("YAML", [
  [
    editYamlAll,
    "# Licence: MIT\na: 1\n---\n# about b\nb: 2\n",
    "c.shift()",
    "# Licence: MIT\n---\n# about b\nb: 2\n",
  ],
  [editYamlAll, "# Ours\n\n# about a\na: 1\n---\nb: 2\n", "c.shift()", "# Ours\n\n---\nb: 2\n"],
  [editYamlAll, "# about a\na: 1\n---\n# about b\nb: 2\n", "c.shift()", "---\n# about b\nb: 2\n"],
  [editYamlAll, "# Copyright\na: 1\n---\nb: 2\n", "c.reverse()", "# Copyright\n---\nb: 2\n---\na: 1\n"],
  [editYaml, "mode: 0644\n", "c.mode = 0o640", "mode: 416\n", { reasons: ["leading-zero", "leading-zero"] }],
  [
    editYaml,
    "py: [3.9, 3.10]\n",
    "c.latest = c.py.at(-1)",
    "py: [3.9, 3.10]\nlatest: 3.1\n",
    { reasons: ["two-spellings"] },
  ],
  [editYaml, "py: [3.9, 3.10]\n", "c.py.push(3.11)", "py: [3.9, 3.10, 3.11]\n"],
  [editYaml, "a: 1\nk: |\n  secret", "c.z = 1", "a: 1\nz: 1\nk: |\n  secret"],
  [editYaml, "a:\n  k: >\n    secret", "c.z = 1; c.a.z = 1", "z: 1\na:\n  z: 1\n  k: >\n    secret"],
  [editYaml, "k: |-\n  secret", "c.z = 1", "k: |-\n  secret\nz: 1"],
  [editYaml, "- |\n  secret", "c.push(1)", "- |\n  secret\n- 1", { reasons: ["ended-block"] }],
  [editYaml, "k: 1", 'c.k = "a\\nb\\n"', "k: |\n  a\n  b\n"],
  [
    editYaml,
    ANCHORS,
    "c.base.x = 5",
    "base: &b\n  x: 5\n  w: 2\none:\n  x: 1\n  w: 2\ntwo:\n  <<: *b\n  x: 1\n",
    { aliases: "keep" },
  ],
  [
    editYaml,
    ANCHORS,
    "c.base.z = 5",
    "base: &b\n  x: 1\n  w: 2\n  z: 5\none:\n  x: 1\n  w: 2\ntwo:\n  x: 1\n  w: 2\n",
    { aliases: "keep", ...IN_PLACE },
  ],
  [editYaml, ANCHORS, "c.other = 5", `${ANCHORS}other: 5\n`, { aliases: "keep" }],
]);

test("a list shows no trace of being watched", () => {
  let kept = [];
  editYaml("l: [1]\n", (c) => {
    expect([Object.keys(c.l), structuredClone(c)]).toStrictEqual([["0"], { l: [1] }]);
    kept = c.l;
  });
  expect(Object.getOwnPropertyNames(kept)).toEqual(["0", "length"]);
});
