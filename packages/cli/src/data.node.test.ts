// get, set and convert.
import { OK, place } from "@test/command";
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
])("get %s %j %s", async (name, content, path, stdout) => {
  expect(await place({ [name]: content }).sundry(`get ${name} ${path}`)).toMatchObject({ ...OK, stdout });
});

test.each([
  ["a.json", '{ "version": "1.9" } // v\n', "version 1.10", '{ "version": "1.10" } // v\n'],
  ["a.json", '{"a":1}', "a -2", '{"a":-2}'],
  ["a.json", '{"a":"x"}', "a [1] --type json", '{"a":[1]}'],
  ["a.json", '{"a":[1]}', "a[1] true", expect.stringMatching(/^{"a":\[1, ?true]}$/)],
  ["a.yaml", "# c\na: 1 # d\n", "b.c 1.10", '# c\na: 1 # d\nb:\n  c: "1.10"\n'],
  ["a.yaml", "a: 1\n", "a 2 --type string", 'a: "2"\n'],
  ["a.yaml", "a: !Ref X\n---\nb: 1\n", "a Y", "a: !Ref Y\n---\nb: 1\n"],
  [
    "a.yaml",
    "on:\n  push:\n",
    "on.push.tags[0] v",
    expect.stringMatching(/^on:\n {2}push:\n {4}tags:\n +- v\n$/),
  ],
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
  ["a.csv", "b;1\n007;x\n", "jsonl", '{"b":"007","1":"x"}\n'],
  ["a.jsonl", '{"a":1}\r\n\r\n{"b":2}\r\n', "csv", "a,b\n1,\n,2\n"],
  ["a.yaml", "a: 1\n---\nb: 2\n", "yaml", "a: 1\n---\nb: 2\n"],
  ["a.yaml", "a: |\n  # text\n  *b\n", "jsonl", '{"a":"# text\\n*b\\n"}\n'],
  ["a.json", '{"a":1.0,"b":[1,2e0],"c":"//"}', "toml", 'a = 1.0\nb = [ 1, 2.0 ]\nc = "//"\n'],
  [
    "a.yaml",
    "- !Ref X\n- !GetAtt A.B.C\n- !If [c, !Sub x]",
    "jsonl --tags cloudformation",
    '{"Ref":"X"}\n{"Fn::GetAtt":["A","B.C"]}\n{"Fn::If":["c",{"Fn::Sub":"x"}]}\n',
  ],
  ["a.yaml", "!vault x", "jsonl --tags wrap", '{"tag":"!vault","value":"x"}\n'],
])("convert %s %j --to %s", async (name, content, to, stdout) => {
  expect(await place({ [name]: content }).sundry(`convert ${name} --to ${to}`)).toMatchObject({
    ...OK,
    stdout,
  });
});

test.each([
  ["a.jsonc", "{} // c", "yaml", /^warning: Comments/],
  ["a.toml", "a = 1 # c\nb = 2024-01-01", "json", /Dates.*Comments/s],
  ["a.yaml", "a: &a 1 # c\nb: *a", "json", /Comments.*Aliases/s],
  ["a.nomad", TF, "json", /Comments.*blocks/s],
  ["a.json", '{"job":{"a":1,"b":2}}', "hcl", /attribute/],
  ["a.json", '{"a":1,"a":0.12345678901234567890123}', "yaml", /round.*repeats/is],
  ["a.yaml", "a: 0644", "json", /0644.*--yaml-version 1.1/],
  ["a.json", '{"a":"${b}"}', "hcl", /evaluated/],
  ["a.json", '{"a":"=b"}', "csv", /--keep-formulas/],
  ["a.yaml", "a: !Ref X", "json", /^error: .*--tags/],
  ["a.jsonl", "1\n{", "json", /^error: .*line 2/],
])("convert %s %j --to %s tells what it loses", async (name, content, to, stderr) => {
  expect((await place({ [name]: content }).sundry(`convert ${name} --to ${to}`)).stderr).toMatch(stderr);
});

test.each([
  ["a.toml", 'serde = "1"\n', "log 0.4", "beside it are text"],
  ["a.tf", "ami = var.a\n", "ami var.b", "give the value as ${var.b}"],
])("set %s %j %s warns", async (name, content, rest, text) => {
  expect((await place({ [name]: content }).sundry(`set ${name} ${rest}`)).stderr).toContain(text);
});

test("convert loads its CSV reader after it has read a pipe", async () => {
  expect(await place().sundry("convert --from csv --to jsonl", "a\n1")).toMatchObject({
    ...OK,
    stdout: '{"a":"1"}\n',
  });
});
