// get, set and delete.
import { bin, OK, place } from "@test/command";
import { runNode } from "@test/program";
import { expect, test } from "vitest";

const TF = 'resource "a" "x" {\n  n = 1 # one\n}\n\nresource "a" "y" {\n  n = 2\n}\n';

test.each([
  ["a.json", '{"a":{"b.c":["x",2]}}', '.a["b.c"][0]', "x\n"],
  ["a.json", '{"a":{"2":1,"1":null}}', "a", '{\n  "2": 1,\n  "1": null\n}\n'],
  ["a.yaml", "a:\n  - b: !Ref C\n", "a.0", "b: !Ref C\n"],
  ["a.yaml", "a: 1\n---\nb: 2\n", "b", "2\n"],
  ["a.yaml", "a: 1\n---\na: 2\n", "[-1].a", "2\n"],
  ["a.toml", "[a]\nb = 2024-02-29", "a.b", "2024-02-29\n"],
  ["a.tf", TF, "resource.a.y.n", "2\n"],
  ["a.yaml", "go: 1.20 # c", "go", "1.20\n"],
  ["a.yaml", "a: &a [1234e56, 0644]\nb: *a", "b[0]", "1234e56\n"],
  ["a.yaml", "a: 0644", "a", "0644\n"],
  ["a.yaml", "a: 0644", "a --yaml-version 1.1", "420\n"],
  ["a.yaml", "a: !If [1.10]", "a[0]", "1.10\n"],
  ["a.json", '{"a.b":{"c":1.50}}', "a.b.c", "1.50\n"],
  ["a.toml", "a = 1979-05-27 07:32:00Z", "a", "1979-05-27 07:32:00Z\n"],
  ["a.tf", "a = [1.10]", "a[0]", "1.10\n"],
  ["a.md", "+++\nv = 1.10\n+++\n# v\n", "v", "1.10\n"],
])("get %s %j %s", async (name, content, path, stdout) => {
  expect(await place({ [name]: content }).sundry(`get ${name} ${path}`)).toMatchObject({ ...OK, stdout });
});

test.each([
  ["a.json", '{ "version": "1.9" } // v\n', "version 1.10", '{ "version": "1.10" } // v\n'],
  ["a.json", '{"a":1}', "a -2", '{"a":-2}'],
  ["a.json", '{"a":"x"}', "a [1] --type json", '{"a":[1]}'],
  ["a.json", '{"a":[1]}', "a[1] true", expect.stringMatching(/^{"a":\[1, ?true]}$/)],
  ["a.yaml", "# c\na: 1 # d\n", "b 1.10", '# c\na: 1 # d\nb: "1.10"\n'],
  ["a.json", '{"editor.fontSize":12}', "editor.fontSize 14", '{"editor.fontSize":14}'],
  ["a.json", '{"a":{},"a.b":{"*.js":"x"}}', "a.b.*.js y", '{"a":{},"a.b":{"*.js":"y"}}'],
  ["a.json", '{"s":{"*":{"v":1}}}', "s.*.v 2", '{"s":{"*":{"v":2}}}'],
  ["a.yaml", "a: 1\n", '["$"] 2', "a: 1\n$: 2\n"],
  ["a.yaml", "a: yes\n", "a false", "a: false\n"],
  ["a.yaml", "a: 'yes'\n", "a false", "a: 'false'\n"],
  ["a.yaml", "a: 0644\n", "a 0755", "a: 0755\n"],
  ["a.yaml", "a: 0644\n", "a 0755 --yaml-version 1.1", "a: 0755\n"],
  ["a.yaml", "a: [1.20]\n", "a[0] 1.30", "a: [1.30]\n"],
  ["a.toml", "a = 0o644\n", "a 0o755", "a = 0o755\n"],
  ["a.yaml", "a:\n  - x # c\n", "a[] z", "a:\n  - x # c\n  - z\n"],
  ["a.yaml", "a:\n", "a[].b 1", "a:\n  - b: 1\n"],
  ["a.yaml", "a: &a 1\nb: *a\n", "a 2 --keep-aliases", "a: &a 2\nb: 1\n"],
  ["a.yaml", "a: &a {c: 1}\nb: *a\n", "b.c 2", expect.stringMatching(/^a: &a {c: 1}\nb:\s.*c: 2/)],
  ["a.mdx", "---\ndraft: true # c\n---\na: 1\n", "draft false", "---\ndraft: false # c\n---\na: 1\n"],
  ["a.md", "# T\n", "title T", "---\ntitle: T\n---\n# T\n"],
  ["a.yaml", "a: 1\n", "a 2 --type string", 'a: "2"\n'],
  ["a.yaml", "a: !Ref X\n---\nb: 1\n", "a Y", "a: !Ref Y\n---\nb: 1\n"],
  ["a.yaml", "on:\n  push:\n", "on.push.tags v", "on:\n  push:\n    tags: v\n"],
  ["a.yaml", "", "a 1", "a: 1\n"],
  ["a.yaml", "a: no\n", "a true --yaml-version 1.1", expect.stringMatching(/^a: (true|yes)\n$/)],
  ["a.toml", "[a]\nb = 2024-02-29 # c\n", "a.b 2025-01-01", "[a]\nb = 2025-01-01 # c\n"],
  ["a.nomad", TF, "resource.a.x.n 5", TF.replace("1", "5")],
])("set %s %j %s", async (name, content, rest, result) => {
  const { sundry, read } = place({ [name]: content });
  expect([await sundry(`set ${name} ${rest}`), read(name)]).toMatchObject([OK, result]);
});

test.each([
  ["get a.yaml c", 1, "nothing at"],
  ["get a.yaml a", 1, "fits 2 places"],
  ["get a.yaml a..b", 2, "not a path"],
  ["set a.yaml c 1", 1, "no one place"],
  ["set a.yaml [0].a.b 1", 1, "no one place"],
  ["set a.yaml [1].a 3.10", 2, "3.10 is 3.1. Pass --type"],
  ["set a.yaml [0].*.v 2", 2, 'write ["*"]'],
  ["set a.yaml $.a 2", 2, 'write ["$"]'],
  ["set a.yaml [0].a[] 2", 1, "no one place"],
  ["delete a.yaml c", 1, "nothing at"],
  ["delete a.yaml .", 2, "not the whole file"],
  ["set a.yaml [1].a x", 0, "from number to string"],
])("%s says so", async (line, status, text) => {
  const content = "a: 1\n---\na: 2\n";
  const { sundry, read } = place({ "a.yaml": content });
  expect([await sundry(line), read("a.yaml") === content]).toMatchObject([
    { status, stderr: expect.stringContaining(text) },
    status > 0,
  ]);
});

test.each([
  ["a.toml", 'serde = "1"\n', "log 0.4", "beside it are text", 'serde = "1"\nlog = 0.4\n'],
  ["a.tf", "ami = var.a\n", "ami var.b", "give the value as ${var.b}", 'ami = "var.b"\n'],
  ["a.yaml", "a: 1234567\n", "a 0123456", "number to string", 'a: "0123456"\n'],
  ["a.yaml", "a: 3.10\n", "a 3.1", "same number as 3.10", "a: 3.10\n"],
  ["a.yaml", "a: 1\n", "b.c[0] x", "There was no b,", "a: 1\nb:\n  c:\n    - x\n"],
  ["a.yaml", "a.b: 1\n", "a.c 2", 'write ["a.c"]', "a.b: 1\na:\n  c: 2\n"],
  [
    "a.tf",
    'module "a" {}\n',
    "module.b.n x",
    "no module[0].b",
    'module "a" {}\n\nmodule "b" {\n  n = "x"\n}\n',
  ],
  [
    "a.yaml",
    "a: &a {n: 1}\nb: [*a, {<<: *a}]\n",
    "a.n 2",
    "changed b[0].n, b[1].n.",
    "a: &a {n: 2}\nb: [*a, {<<: *a}]\n",
  ],
])("set %s %j %s warns", async (name, content, rest, text, result) => {
  const { sundry, read } = place({ [name]: content });
  expect([await sundry(`set ${name} ${rest}`), read(name)]).toMatchObject([
    { status: 0, stderr: expect.stringContaining(text) },
    result,
  ]);
});

test.each([
  ["a: !Ref Old\n", ["!Ref X"], "a: !Ref X\n"],
  ["a: !Ref Old\n", ["!Sub x-${Y}"], "a: !Sub x-${Y}\n"],
  ["a: Old\n", ["!Ref X", "--type", "yaml"], "a: !Ref X\n"],
  ["a:\n  b: 1 # c\n", ["b: 2"], "a:\n  b: 2 # c\n"],
])("set in %j takes the YAML %j", async (content, rest, result) => {
  const { cwd, read } = place({ "a.yaml": content });
  expect([await runNode([bin, "set", "a.yaml", "a", ...rest], { cwd }), read("a.yaml")]).toMatchObject([
    OK,
    result,
  ]);
});

test.each([
  ["a.json", '{ "a": 1, "b.c": [1, 2] }', "b.c[-1]", '{ "a": 1, "b.c": [1] }'],
  ["a.yaml", "a: 1 # a\n# b\nb: 2\n", "b", "a: 1 # a\n"],
  ["a.yaml", "a: 1\n---\nb: 2\n", "[1]", "a: 1\n"],
  ["a.toml", "[a]\nx = 1\n\n[b]\ny = 2\n", "b", "[a]\nx = 1\n"],
  ["a.tf", TF, "resource.a.y", 'resource "a" "x" {\n  n = 1 # one\n}\n'],
  ["a.md", "---\na: 1\nb: 2\n---\nb: 2\n", "b", "---\na: 1\n---\nb: 2\n"],
])("delete %s %j %s", async (name, content, path, result) => {
  const { sundry, read } = place({ [name]: content });
  expect([await sundry(`delete ${name} ${path}`), read(name)]).toMatchObject([OK, result]);
});
