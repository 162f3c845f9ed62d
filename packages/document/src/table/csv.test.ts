import { sundryError } from "@test/errors";
import { hasTestData, readTestJson, textCases } from "@test/test-data";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { csvToHtml, csvToJson, csvToTable } from "../index.js";

const records = (source, options) => JSON.parse(csvToJson(source, options).content);
const grid = ({ headers, rows }) => [headers, ...rows];
const cases = await textCases("csvToRecords");
const conformance = await readTestJson("conformance/csv/cases.json");

describe.skipIf(!hasTestData)("shared data", () => {
  test("is all there", () => expect([cases.length, conformance.length]).toEqual([13, 11]));

  test.each(cases)("$why", ({ input, options, value, error }) => {
    if (error) expect(() => records(input, options)).toThrow(sundryError(error));
    else expect(records(input, options)).toEqual(value);
  });

  test.each(conformance)("$name", ({ csv, json }) => {
    expect(csvToJson(csv)).toMatchObject({ content: JSON.stringify(json, null, 2), warnings: [] });
  });
});

test("any table survives any delimiter, quoting and mix of line ends", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab1 ,;|\t"\r\né'), maxLength: 6 });
  const row = fc.tuple(cell, cell, cell).filter((cells) => cells.join("").trim() !== "");
  const lineEnd = fc.constantFrom("\n", "\r\n", "\r", "\n\n");
  fc.assert(
    fc.property(
      fc.array(fc.tuple(lineEnd, row)),
      fc.constantFrom(...",;|\t"),
      fc.boolean(),
      (lines, delimiter, always) => {
        const write = (text) =>
          always || /["\r\n]/.test(text) || text.includes(delimiter)
            ? `"${text.replaceAll('"', '""')}"`
            : text;
        const text =
          ["x", "y", "z"].map(write).join(delimiter) +
          lines.map(([end, cells]) => end + cells.map(write).join(delimiter)).join("");
        expect(csvToTable(text)).toMatchObject({
          rows: lines.map(([, cells]) => cells),
          delimiter,
          warnings: [],
        });
      },
    ),
    { numRuns: 1000 },
  );
});

test("any text gives a table that has lost no letter, or an error with a line", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(...'xxx ,;""\r\n'), maxLength: 40, size: "max" }),
      (body) => {
        let table = null;
        try {
          table = csvToTable(`a,b\n${body}`, { headerRow: 1 });
        } catch (error) {
          return void expect(error).toEqual(
            sundryError("INVALID_INPUT", "quote", { line: expect.any(Number) }),
          );
        }
        expect(table.rows.join().replace(/[^x]/g, "")).toBe(body.replace(/[^x]/g, ""));
        expect(table.rows.filter((cells) => cells.length !== table.columnCount)).toEqual([]);
      },
    ),
    { numRuns: 2000 },
  );
});

test.each([
  ["nothing", "", [[]]],
  ["only a header", " a ; b \n", [["a", "b"]]],
  [
    "a comma in a name and decimal commas",
    "Price, net;Price, gross\n1,5;2,5",
    [
      ["Price, net", "Price, gross"],
      ["1,5", "2,5"],
    ],
  ],
  [
    "lists in cells",
    "id,tags\n1,a;b;c\n2,d;e;f",
    [
      ["id", "tags"],
      ["1", "a;b;c"],
      ["2", "d;e;f"],
    ],
  ],
  ["one quoted column", 'name\n"Smith, J"\n"a;b"', [["name"], ["Smith, J"], ["a;b"]]],
  [
    "inch marks",
    'part,size\npipe,5"\nrod,2" x 3"',
    [
      ["part", "size"],
      ["pipe", '5"'],
      ["rod", '2" x 3"'],
    ],
  ],
  [
    "a delimiter after each row",
    "a,b\n1,2,\n",
    [
      ["a", "b"],
      ["1", "2"],
    ],
  ],
])("%s needs no repair", (_, text, expected) => {
  const table = csvToTable(text, { strict: true });
  expect([grid(table), table.warnings]).toEqual([expected, []]);
});

test.each([
  ["price\n1,5\n2,5", [["price"], ["1,5"], ["2,5"]]],
  ["name\nSmith, John\nDoe, Jane", [["name"], ["Smith, John"], ["Doe, Jane"]]],
])("%j is one column, with a warning", (text, expected) => {
  const table = csvToTable(text);
  expect([grid(table), table.warnings]).toEqual([expected, [expect.stringContaining("one column")]]);
});

test.each([
  [
    "title",
    1,
    "Sales, March\nDraft\n\nitem;price\nTea;3,50",
    [
      ["item", "price"],
      ["Tea", "3,50"],
    ],
  ],
  [
    "fewer cells",
    4,
    'a,b\n"x\ny",2\n3\n4',
    [
      ["a", "b"],
      ["x\ny", "2"],
      ["3", ""],
      ["4", ""],
    ],
  ],
  [
    "more cells",
    4,
    "sep=,\na,b\n1,2\n3,4,5",
    [
      ["a", "b", "column_3"],
      ["1", "2", ""],
      ["3", "4", "5"],
    ],
  ],
  ["column name", 1, "a,a,a_2,,column_4", [["a", "a_3", "a_2", "column_4_2", "column_4"]]],
  [
    "column name",
    1,
    "id,,\n1,2,3\n4,5,6",
    [
      ["id", "column_2", "column_3"],
      ["1", "2", "3"],
      ["4", "5", "6"],
    ],
  ],
  [
    "spaces before",
    2,
    'a,b\n1, "x,y"',
    [
      ["a", "b"],
      ["1", "x,y"],
    ],
  ],
  [
    "after a closing quote",
    2,
    'a,b\n"Big" John,"2"',
    [
      ["a", "b"],
      ['"Big" John', "2"],
    ],
  ],
])("a repair of %s gives one warning, or an error when strict", (kind, line, text, expected) => {
  const onWarning = vi.fn();
  const table = csvToTable(text, { onWarning });
  expect([grid(table), table.warnings]).toEqual([
    expected,
    [expect.stringMatching(`^Line ${line} .*${kind}`)],
  ]);
  expect(onWarning.mock.calls).toEqual([table.warnings]);
  expect(() => csvToTable(text, { strict: true })).toThrow(sundryError("INVALID_INPUT", kind, { line }));
});

test("a quote that would swallow later rows is an error at its own line", () => {
  expect(() => csvToTable('a,b\r\n1,"open\r\n2,"closed"\r\n')).toThrow(
    sundryError("INVALID_INPUT", "quote", { line: 2 }),
  );
});

test("headerRow names the header as a spreadsheet numbers it", () => {
  const table = csvToTable("Made,today\n\nx;y\n1;2", { headerRow: 3, strict: true });
  expect(table).toEqual({
    headers: ["x", "y"],
    rows: [["1", "2"]],
    rowCount: 1,
    columnCount: 2,
    delimiter: ";",
    warnings: [],
  });
  expect([table, table.headers, table.rows, table.rows[0]].every(Object.isFrozen)).toBe(true);
});

test("one long row cannot make a huge table", () => {
  expect(() => csvToTable(`a,b\n${"1,2\n".repeat(10_000)}${"x,".repeat(10_000)}`)).toThrow(
    sundryError("LIMIT_EXCEEDED", "maxCells"),
  );
});

test.each([
  { delimiter: '"' },
  { delimiter: "" },
  { headerRow: 0 },
  { headerRow: 9 },
  { strict: "yes" },
  { indent: -1 },
])("%j is refused", (options) =>
  expect(() => csvToJson("a\n1", options)).toThrow(sundryError("INVALID_OPTION", Object.keys(options)[0])),
);

test("JSON keeps the order of numeric column names, and has the sizes in bytes", () => {
  expect(csvToJson("é,2024\n1,2", { indent: 0 })).toEqual({
    content: '[{"é":"1","2024":"2"}]',
    sourceFormat: "csv",
    targetFormat: "json",
    sourceSize: 11,
    targetSize: 23,
    warnings: [],
  });
});

test("HTML has a head and a body, with cells as text", () => {
  expect(csvToHtml('<i>,b\n"x\ny",&').content).toBe(
    "<table>\n<thead>\n<tr><th>&lt;i&gt;</th><th>b</th></tr>\n</thead>\n<tbody>\n<tr><td>x<br>\ny</td><td>&amp;</td></tr>\n</tbody>\n</table>\n",
  );
});
