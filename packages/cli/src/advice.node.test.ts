// Advice names the command's flags, and never a function or an option of a library.
import { gzipSync } from "node:zlib";
import { place } from "@test/command";
import { expect, test } from "vitest";

const RUSSIAN = Buffer.from("e8ecff2ce3eef0eee40ac8e2e0ed2ccceef1eae2e00a", "hex");

test.each([
  ["a.yaml", "a: !!binary AA==", "convert a.yaml --to json", /cannot hold a value of type Uint8Array\.\n$/],
  ["a.json", "[1,]", "convert a.json --from json --to yaml", /comma before "]"\. Pass --from as jsonc\.\n$/],
  ["a.json", "[1,]", "json-to-yaml a.json", /comma before "]"\.\n$/],
  ["a.jsonl", '1\n{"line 1":}', "convert a.jsonl --to yaml", /at line 2, column 11/],
  ["a.csv", RUSSIAN, "csv-to-json a.csv", /such as --encoding windows-1251/],
  ["a.csv", "a,b", "csv-to-json a.csv --header-row 0", /Option --header-row is not valid\. It must be a row/],
  ["a.csv", "a,b\nx\n", "csv-to-json a.csv --strict", /leave --strict out/],
  ["a.yaml", "a: 0644", "convert a.yaml --to json", /^warning: At line 1: .* pass --yaml-version 1\.1\.\n$/],
  [
    "a.json",
    '[{"a":"=1"}]',
    "json-to-csv a.json",
    /^warning: .*Pass --keep-formulas to leave it as it is\.\n$/,
  ],
  ["a.gz", gzipSync("abc"), "gunzip a.gz --max-output-bytes 1", /the limit is 1\. Raise --max-output-bytes/],
  ["a.json", `${"[".repeat(600)}${"]".repeat(600)}`, "json-to-yaml a.json", /the limit is 500\.\n$/],
  ["a.txt", "index.html", "text-to-html a.txt", /^$/],
  ["a.yaml", "b.yaml", "convert a.yaml --to json", /^$/],
  ["a.json", "{}", "set a.json main index.html", /^$/],
  ["a.json", "{}", "set a.json . 5", /^warning: The value's type changes from object to number\.\n$/],
])("%s: %#", async (name, content, line, stderr) => {
  expect((await place({ [name]: content }).sundry(line)).stderr).toMatch(stderr);
});
