import { OK, place } from "@test/command";
import { expect, test } from "vitest";

const TF = 'resource "a" "x" {\n  n = 1 # one\n}\n\nresource "a" "y" {\n  n = 2\n}\n';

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

test("convert loads its CSV reader after it has read a pipe", async () => {
  expect(await place().sundry("convert --from csv --to jsonl", "a\n1")).toMatchObject({
    ...OK,
    stdout: '{"a":"1"}\n',
  });
});
