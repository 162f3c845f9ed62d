import { sundryError } from "@test/errors";
import { textCases } from "@test/test-data";
import fc from "fast-check";
import { expect, test } from "vitest";
import { csvToRecords, jsonToCsv, jsonToYaml } from "../index.js";

test.for(await textCases("jsonToCsv"))("$why", ({ input, content }) =>
  expect(jsonToCsv(input).content).toBe(`${content}\n`),
);

test.each([
  ['[{"b":1,"2024":null},{"a":{"x":[true]},"b":"y,z"}]', 'b,2024,a\n1,,\n"y,z",,"{""x"":[true]}"\n'],
  ['{"a":1}', "a\n1\n"],
  ['{"a":1}\r\n\r\n{"a":null}\n', 'a\n1\n""\n'],
  ['[{"@a":"-1e3","b":"-x","c":"\\t1"}]', "'@a,b,c\n-1e3,'-x,'\t1\n"],
  ["[]", ""],
])("%s is %j", (json, csv) => expect(jsonToCsv(json).content).toBe(csv));

test("the options suit Excel", () => {
  const options = { delimiter: ";", newline: "\r\n", bom: true, escapeFormulas: false };
  expect(jsonToCsv('{"a":"=1","b":"1,5"}', options)).toMatchObject({
    content: "\ufeffa;b\r\n=1;1,5\r\n",
    warnings: [],
  });
  expect(jsonToCsv('{"a":"=1"}').warnings).toEqual([expect.stringContaining("formula")]);
});

test("records of any text come back from the CSV", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a ,;|\t"\r\né'), minLength: 1 });
  fc.assert(
    fc.property(
      fc.array(fc.record({ a: cell, b: cell }, { noNullPrototype: true }), { minLength: 1 }),
      (records) => {
        expect(csvToRecords(jsonToCsv(JSON.stringify(records), { escapeFormulas: false }).content)).toEqual(
          records,
        );
      },
    ),
  );
});

test.each([
  ['{"a":1}\n{"a":}\n', "line 2", { line: 2, column: 6 }],
  ['[\n{"a":1},\n]', "line 3", { line: 3 }],
  ['[{"a":1},2]', "value 2", {}],
])("%j is refused", (json, message, position) =>
  expect(() => jsonToCsv(json)).toThrow(sundryError("INVALID_INPUT", message, position)),
);

test("objects that share no key cannot make a huge table", () => {
  const json = JSON.stringify(Array.from({ length: 3000 }, (_, index) => ({ [`k${index}`]: 1 })));
  expect(() => jsonToCsv(json)).toThrow(sundryError("LIMIT_EXCEEDED", "maxPaddedCells"));
});

test("YAML keeps order, long integers and strings", () => {
  expect(jsonToYaml('{"c":"no","404":[12345678901234567890]}').content).toBe(
    'c: "no"\n"404":\n  - 12345678901234567890\n',
  );
});

test.each([jsonToCsv, jsonToYaml])("%o warns of a decimal that it rounds, and of no other", (convert) => {
  expect(convert('{"a": 123456789012345678.90}').warnings).toEqual([expect.stringContaining("Rounded")]);
  const exact = '{"a": "0.12345678901234567890", "b": 12345678901234567890, "c": 0.30000000000000004}';
  expect(convert(exact).warnings).toEqual([]);
});

test("a repeated key is a warning, but the same key in another object or in a string is none", () => {
  expect(jsonToYaml('{"a": 1, "b": {"c": 2}, "\\u0061": 3}').warnings).toEqual([
    expect.stringContaining('"a"'),
  ]);
  expect(jsonToCsv('{"a": {"a": "\\"a\\": {"}, "b": ["a", "a"]}\n{"a": 1}').warnings).toEqual([]);
});

test.each([
  ...["99999999999999.999", "9007199254740993.0", "1e-400", "1.2345678901234568e-320"].map((text) => [
    text,
    1,
  ]),
  ...[
    "0.10000000000000001",
    "876.3225708007812",
    "0.30000000000000004",
    "1.500000000000000000000",
    "1e-300",
    "0e-400",
  ].map((text) => [text, 0]),
])("%s gives %i warnings of rounding", (text, count) =>
  expect(jsonToYaml(text).warnings).toHaveLength(count),
);
