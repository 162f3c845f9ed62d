import { sundryError } from "@test/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { csvToTable } from "./csv-to-table.js";

/** Shows a table on one line: `¦` between cells and `/` between rows. */
const show = ({ headers, rows }) => [headers, ...rows].map((cells) => cells.join("¦")).join(" / ");
const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
const writeRow = (cells, delimiter, quoteAll) =>
  cells
    .map((cell) => (quoteAll || /["\r\n]/.test(cell) || cell.includes(delimiter) ? quoted(cell) : cell))
    .join(delimiter);

test("gives a frozen table", () => {
  const table = csvToTable("a;b\n007;2");
  expect(table).toEqual({
    headers: ["a", "b"],
    rows: [["007", "2"]],
    rowCount: 1,
    columnCount: 2,
    delimiter: ";",
    warnings: [],
  });
  expect([table, table.headers, table.rows, table.rows[0], table.warnings].every(Object.isFrozen)).toBe(true);
});

test.each(["", "\n\r\n", "\ufeff", " \n", ";;\n;;\n", "sep=;\n"])("%j is an empty table", (text) => {
  expect(csvToTable(text, { strict: true })).toMatchObject({ headers: [], rows: [], warnings: [] });
});

test.each([
  ["only a header", " a ; b \n", "a¦b"],
  ["decimal commas", "a;b\n1,5;2,5", "a¦b / 1,5¦2,5"],
  ["commas in names and decimals", "Price, net;Price, gross\n1,5;2,5", "Price, net¦Price, gross / 1,5¦2,5"],
  ["a phrase in every row", "name;Price, net\nSmith, J;12", "name¦Price, net / Smith, J¦12"],
  ["lists in cells", "id,tags\n1,a;b;c\n2,d;e;f", "id¦tags / 1¦a;b;c / 2¦d;e;f"],
  ["lists of numbers in cells", "id,tags\n1,2;3\n4,5;6", "id¦tags / 1¦2;3 / 4¦5;6"],
  ["another delimiter in quotes", 'x,"a;b"\n1,"c;d"', "x¦a;b / 1¦c;d"],
  ["one column", "name\nAnn\n\nBob", "name / Ann / Bob"],
  ["one quoted column", 'name\n"Smith, J"\n"a;b"\n"""x"""', 'name / Smith, J / a;b / "x"'],
  ["an empty cell in one column", 'name\n""\nAnn', "name /  / Ann"],
  ["a sparse second column", "name,note\nAnn,\nBob,\nCy,x", "name¦note / Ann¦ / Bob¦ / Cy¦x"],
  ["inch marks", 'part,size\npipe,5"\nrod,2" x 3"', 'part¦size / pipe¦5" / rod¦2" x 3"'],
  ["spaces in cells", 'a,b\n 1 , 2\n" "," "', "a¦b /  1 ¦ 2 /  ¦ "],
  ["line ends in quotes", 'a,b\r"1\r\n2","3\r4\n"\n', "a¦b / 1\r\n2¦3\r4\n"],
  ["blank rows", '\n"",""\na,b\r\r\n , \n,\n1,2\n\x1a', "a¦b / 1¦2"],
  ["a record of quoted empty cells", 'a,b\n"",\n1,2', "a¦b / ¦ / 1¦2"],
  ["backslashes that end cells", 'a,b\n"C:\\d\\",2', "a¦b / C:\\d\\¦2"],
  ["two byte order marks", '\ufeff\ufeff"a",b\n\ufeff1,2', "a¦b / \ufeff1¦2"],
  ["a quoted separator line", '"sep=:"\r\na:b\r\n1,5:2', "a¦b / 1,5¦2"],
  ["a padded separator line", "sep=;;\na;b\n1;2", "a¦b / 1¦2"],
])("a file with %s is clean", (_, text, expected) => {
  const table = csvToTable(text, { strict: true });
  expect([show(table), table.warnings]).toEqual([expected, []]);
});

test.each([
  ["title", 1, "Stock\nDraft,,\n\nsku,name,n\nA1,Bolt,4", "sku¦name¦n / A1¦Bolt¦4"],
  ["title", 2, "\nSales, March\nitem;price\nTea;3,50", "item¦price / Tea¦3,50"],
  ["title", 1, "Sales, March\nitem,price,n\nTea,3,1", "item¦price¦n / Tea¦3¦1"],
  ["title", 1, '"Sales, ""Q1""",\nitem,price\nTea,3', "item¦price / Tea¦3"],
  ["title", 1, "Sales,,\n2023,2024,2025\n1,2,3", "2023¦2024¦2025 / 1¦2¦3"],
  ["title", 1, "Sales\nitem,1,2,3\nTea,7,7,9", "item¦1¦2¦3 / Tea¦7¦7¦9"],
  ["title", 1, "Sales,\nitem,2024-01\nTea,7", "item¦2024-01 / Tea¦7"],
  ["title", 1, "Sales\nname,note\nAnn,\nBob,", "name¦note / Ann¦ / Bob¦"],
  ["title", 1, "Sales\n\nname,note\n", "name¦note"],
  ["title", 1, "Sales\na, b\n1, 2", "a¦b / 1¦ 2"],
  [
    "title",
    1,
    "Account:,12345,\n,,\nDate,Payee,Amount\n2024-01-05,Rent,-9",
    "Date¦Payee¦Amount / 2024-01-05¦Rent¦-9",
  ],
  [
    "title",
    1,
    "Statement\nName:;Ann\nIBAN:;DE1\nDate;Payee;Sum\n1.2.24;Rent;9,50",
    "Date¦Payee¦Sum / 1.2.24¦Rent¦9,50",
  ],
  ["title", 1, "Account,12345\n\nDate,Sum\n2024-01-05,9", "Date¦Sum / 2024-01-05¦9"],
  [
    "title",
    1,
    "Item,,Total\nStart,,5\n\nDate,Payee,Sum,Left\n1/2/24,A,1,4\n1/3/24,B,1,3",
    "Date¦Payee¦Sum¦Left / 1/2/24¦A¦1¦4 / 1/3/24¦B¦1¦3",
  ],
  ["title", 1, "Name,Joe\nNumber,123\nDate,Payee,Sum\n1/2/24,A,9", "Date¦Payee¦Sum / 1/2/24¦A¦9"],
  ["column name", 1, ",a\nx,1\ny,2", "column_1¦a / x¦1 / y¦2"],
  ["column name", 1, "id,,\n1,2,3\n4,5,6", "id¦column_2¦column_3 / 1¦2¦3 / 4¦5¦6"],
  ["column name", 1, "name,,\nAnn,30,Oslo\nBob,4,Rome", "name¦column_2¦column_3 / Ann¦30¦Oslo / Bob¦4¦Rome"],
  ["column name", 1, "name,\nAnn,Oslo", "name¦column_2 / Ann¦Oslo"],
  ["column name", 1, "name,\nAnn,\nBob,x\nCy,", "name¦column_2 / Ann¦ / Bob¦x / Cy¦"],
  ["column name", 1, "a,a,a_2,,column_4,a", "a¦a_3¦a_2¦column_4_2¦column_4¦a_4"],
  ["fewer cells", 4, 'a,b\n"x\r\ny",2\n3\n4', "a¦b / x\r\ny¦2 / 3¦ / 4¦"],
  ["more cells", 4, "sep=,\na,b\n1,2\n3,4,5", "a¦b¦column_3 / 1¦2¦ / 3¦4¦5"],
  ["more cells", 2, "a,column_3\n1,2,3", "a¦column_3¦column_3_2 / 1¦2¦3"],
  ["column name", 1, "a;b;\n1;2;\n3;4;", "a¦b¦column_3 / 1¦2¦ / 3¦4¦"],
  ["spare delimiter", 2, "a,b\n1,2,\n3,,,", "a¦b / 1¦2 / 3¦"],
  ["spaces around", 2, 'a,b\n1, "x,y"\n"z" ,\t"w"\t', "a¦b / 1¦x,y / z¦w"],
  ["after a closing quote", 2, 'a,b\n"Big" John,"2"\n3,"a "b" c"', 'a¦b / "Big" John¦2 / 3¦"a "b" c"'],
])("%s at line %i of %j is one warning, or an error when strict", (kind, line, text, expected) => {
  const heard = [];
  const table = csvToTable(text, { onWarning: (warning) => heard.push(warning) });
  expect([show(table), table.warnings]).toEqual([
    expected,
    [expect.stringMatching(`^Line ${line} .*${kind}`)],
  ]);
  expect(heard).toEqual(table.warnings);
  expect(() => csvToTable(text, { strict: true })).toThrow(sundryError("INVALID_INPUT", kind, { line }));
});

test.each([
  ["one column", "price\n1,5\n2,5", "price / 1,5 / 2,5"],
  ["one column", "name\nSmith, John\nDoe, Jane", "name / Smith, John / Doe, Jane"],
  ["one column", "note\nhi\na;b\nbye", "note / hi / a;b / bye"],
  [
    "one column",
    "title\nThe Old Road\nA Quiet Year Abroad\nred,green\nblue,pink",
    "title / The Old Road / A Quiet Year Abroad / red,green / blue,pink",
  ],
  [
    "pass header",
    "2024-01-05,Rent,-900.00\n2024-01-06,Tea,-3.20",
    "2024-01-05¦Rent¦-900.00 / 2024-01-06¦Tea¦-3.20",
  ],
  ["pass header", "5 Jan 2024;Rent\n6 Jan 2024;Tea", "5 Jan 2024¦Rent / 6 Jan 2024¦Tea"],
  ["pass escape", 'a,b\n1,"say \\"hi\\", go"', 'a¦b / 1¦say "hi", go'],
  ["pass escape", 'a,b\n"x\\", y",C:\\d', 'a¦b / x", y¦C:\\d'],
  ["may be a title", "Report\n\nname\nAnn", "Report / name / Ann"],
  ["may be a title", "# Draft\nname\nAnn", "# Draft / name / Ann"],
  ["fits too", "a,b;c\nx,y;z", "a,b¦c / x,y¦z"],
  ["windows-1252", new Uint8Array([0x61, 10, 0x35, 0x20, 0x80]), "a / 5 €"],
])("the guess %j is a warning, also when strict", (kind, source, expected) => {
  const heard = [];
  const table = csvToTable(source, { strict: true, onWarning: (warning) => heard.push(warning) });
  expect([show(table), table.warnings, heard]).toEqual([
    expected,
    [expect.stringContaining(kind)],
    table.warnings,
  ]);
});

test("a comma in the title, the header and every row does not hide the semicolon", () => {
  const table = csvToTable("Sales, March\nitem;price, net\nTea;3,50");
  expect([show(table), table.warnings]).toEqual([
    "item¦price, net / Tea¦3,50",
    [expect.stringContaining("fits too"), expect.stringContaining("title")],
  ]);
});

test("a line that only starts as a separator line does is a header", () => {
  const line = `sep=${" ".repeat(100)}x`;
  expect(csvToTable(line).headers).toEqual([line]);
});

test("a long list is not taken for titles above its last rows", () => {
  expect(csvToTable(`name\n${"Ann\n".repeat(30)}a;b\nc;d`).rowCount).toBe(32);
});

test("a late value in an unnamed last column is kept", () => {
  const { headers, rows } = csvToTable(`a,b,\n${"1,2,\n".repeat(200)}3,4,5`);
  expect([headers, rows[0], rows[200]]).toEqual([
    ["a", "b", "column_3"],
    ["1", "2", ""],
    ["3", "4", "5"],
  ]);
});

test("a header longer than the head is split", () => {
  const names = Array.from({ length: 9000 }, (_, index) => `"gene ${index}"`).join(";");
  expect(csvToTable(`${names}\n${names}`)).toMatchObject({ columnCount: 9000, rowCount: 1, warnings: [] });
});

test.each([
  ['a,"b\n1,2', 1, "never closes"],
  ['a\n"b', 2, "never closes"],
  ['a;b\n"x\ny";"open,1\n2;3,5', 3, "never closes"],
  ['a,b\r\n1,"open\r\n2,"closed"\r\n', 2, "does not close"],
  ['a,b\n"x, y" z,2', 2, "does not close"],
  ['a,b\n1,"5" pipe"', 2, "does not close"],
])("the quote in %j is an error at line %i", (text, line, message) => {
  expect(() => csvToTable(text)).toThrow(sundryError("INVALID_INPUT", message, { line }));
});

describe("headerRow", () => {
  test.each([
    [3, "Made,today\n\nx;y\n1;2", "x¦y / 1¦2"],
    [2, "Made,today\n\nx;y\n1;2", "x¦y / 1¦2"],
    [2, 'sep=;\n"Two\nlines"\nx;y\n1;2', "x¦y / 1¦2"],
    [2, "Report\nname\nAnn", "name / Ann"],
    [1, "", ""],
  ])("%i counts the rows of %j as a spreadsheet does", (headerRow, text, expected) => {
    expect(show(csvToTable(text, { headerRow, strict: true }))).toBe(expected);
  });

  test("1 turns the search for titles off", () => {
    expect(show(csvToTable("name,\nAnn,Oslo\nBob,Rome", { headerRow: 1 }))).toBe(
      "name¦column_2 / Ann¦Oslo / Bob¦Rome",
    );
  });

  test("past the head needs the delimiter", () => {
    const text = `${"note\n".repeat(20_000)}a;b\n1;2`;
    expect(() => csvToTable(text, { headerRow: 20_001 })).toThrow(
      sundryError("INVALID_OPTION", "Pass delimiter"),
    );
    expect(show(csvToTable(text, { headerRow: 20_001, delimiter: ";" }))).toBe("a¦b / 1¦2");
  });
});

test("the delimiter option wins over a separator line", () => {
  expect(show(csvToTable("sep=;\na;b c\n1;2 3", { delimiter: " " }))).toBe("a;b¦c / 1;2¦3");
});

test.each([
  ["maxRowLength", 5, "a,b\r\n12,45\r\n", { line: 2 }],
  ["maxColumns", 3, "a,b\n1,2,3", { line: 2 }],
  ["maxPaddedCells", 4, "a,b,c\n1\n2", {}],
  ["maxPaddedCells", 2, "a,b\n1,2\n1,2,3,4", {}],
])("%s allows %i and no more", (name, limit, text, fields) => {
  expect(csvToTable(text, { [name]: limit }).rowCount).toBeGreaterThan(0);
  expect(() => csvToTable(text, { [name]: limit - 1 })).toThrow(sundryError("LIMIT_EXCEEDED", name, fields));
});

test("one long row cannot make a huge table", () => {
  expect(() => csvToTable(`a,b\n${"1,2\n".repeat(10_000)}${"x,".repeat(10_000)}`)).toThrow(
    sundryError("LIMIT_EXCEEDED", "maxPaddedCells"),
  );
});

test.each([
  { delimiter: '"' },
  { delimiter: "" },
  { delimiter: 1 },
  { headerRow: 0 },
  { headerRow: 9 },
  { strict: "yes" },
  { onWarning: true },
  { encoding: "none" },
  { maxRowLength: -1 },
])("%j is refused", (options) => {
  expect(() => csvToTable("a\n1", options)).toThrow(sundryError("INVALID_OPTION", Object.keys(options)[0]));
});

test.each([undefined, null, 5, {}])("%j is not a source", (source) => {
  expect(() => csvToTable(source)).toThrow(sundryError("INVALID_INPUT"));
});

describe("properties", () => {
  const delimiters = fc.constantFrom(...",;|\t");

  test("any cells survive any delimiter, quoting and mix of line ends", () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab1 ,;|\t"\r\né\ufeff'), maxLength: 6 });
    const row = fc.tuple(cell, cell, cell).filter((cells) => cells.join("").trim() !== "");
    const lines = fc.array(fc.tuple(fc.constantFrom("\n", "\r\n", "\r", "\n\n"), row));
    fc.assert(
      fc.property(lines, delimiters, fc.boolean(), (lines, delimiter, quoteAll) => {
        const text = [["", ["x", "y", "z"]], ...lines]
          .map(([end, cells]) => end + writeRow(cells, delimiter, quoteAll))
          .join("");
        expect(csvToTable(text)).toMatchObject({
          rows: lines.map(([, cells]) => cells),
          delimiter,
          warnings: [],
        });
      }),
      { numRuns: 1000 },
    );
  });

  test("titles and blank rows leave a table as it is", () => {
    const name = fc.constantFrom("id", "First name", "Price, net", "2024", "Größe (cm)", "note");
    const cell = fc.constantFrom(
      "7",
      "3,50",
      "1.5",
      "Oslo",
      "Smith, J",
      "a;b",
      "2024-01-31",
      'a "b"',
      "x\ny",
    );
    const tables = fc.uniqueArray(name, { minLength: 2 }).chain((headers) => {
      const row = fc.array(cell, { minLength: headers.length, maxLength: headers.length });
      return fc.record({ headers: fc.constant(headers), rows: fc.array(row, { minLength: 1 }) });
    });
    const titles = fc.array(
      fc.constantFrom("Report", "Sales, March 2024", "Made on 2024-01-31", "Draft; do not share"),
      { maxLength: 3 },
    );
    const style = fc.record({
      padded: fc.boolean(),
      gap: fc.boolean(),
      quoteAll: fc.boolean(),
    });
    fc.assert(
      fc.property(tables, titles, delimiters, style, ({ headers, rows }, titles, delimiter, style) => {
        const padding = style.padded ? headers.slice(1).fill("") : [];
        const above = [...titles, ...(style.gap ? [""] : [])].map((title) => [title, ...padding]);
        const text = [...above, headers, ...rows]
          .map((cells) => writeRow(cells, delimiter, style.quoteAll))
          .join("\r\n");
        expect(csvToTable(text)).toMatchObject({ headers, rows, delimiter });
      }),
      { numRuns: 1000 },
    );
  });

  test("any text loses no letter, or gives a warning of a title or an error with a line", () => {
    fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom(...'xxx1 ,;\t""\r\n'), maxLength: 40, size: "max" }),
        (text) => {
          let table = null;
          try {
            table = csvToTable(text);
          } catch (error) {
            return void expect(error).toEqual(
              sundryError("INVALID_INPUT", "quote", { line: expect.any(Number) }),
            );
          }
          const count = (letters) => letters.split("x").length;
          expect(count(show(table)) < count(text) && !table.warnings.join().includes("title")).toBe(false);
          expect(table.rows.filter((cells) => cells.length !== table.columnCount)).toEqual([]);
          expect(new Set(table.headers).size).toBe(table.columnCount);
        },
      ),
      { numRuns: 2000 },
    );
  });
});

test.each([
  ['id\ttitle\n1\t"Weird Al\n2\tFoo\n3\tThe 12"\n', 'id¦title / 1¦"Weird Al / 2¦Foo / 3¦The 12"'],
  ['name,city,n\nA,Oslo,1\nB,",2\nC,",3\n', 'name¦city¦n / A¦Oslo¦1 / B¦"¦2 / C¦"¦3'],
])("stray quotes that join rows give a warning, and ignoreQuotes reads them (%#)", (text, table) => {
  expect(csvToTable(text).warnings).toEqual([expect.stringContaining("ignoreQuotes")]);
  const read = csvToTable(text, { ignoreQuotes: true });
  expect([show(read), read.warnings]).toEqual([table, []]);
  expect(csvToTable('a,b\n1,"Hello\nworld, again"\n').warnings).toEqual([]);
});

test.each([
  ["# made\n# name,age\n\nAnn,3\nBob,4\n", "# name¦age / Ann¦3 / Bob¦4"],
  ["# ---\n# Pages, views, users\n# 2024\n\nPage,Views,Users\n/,10,5\n", "Page¦Views¦Users / /¦10¦5"],
  [
    "emails\na@x.example;b@x.example\nc@x.example;d@x.example\n",
    "emails / a@x.example;b@x.example / c@x.example;d@x.example",
  ],
])("the header is found in %j", (text, table) => expect(show(csvToTable(text))).toBe(table));

test.each([
  [{ header: false }, "1,a\n2,b", "column_1¦column_2 / 1¦a / 2¦b"],
  [{ header: ["n", "s"] }, "1;a\n2;b", "n¦s / 1¦a / 2¦b"],
  [{ header: ["n"] }, "", "n"],
  [{ header: false, headerRow: 2 }, "Title\n1,a", "column_1¦column_2 / 1¦a"],
  [{ header: true }, "1,2.5\n3,4", "1¦2.5 / 3¦4"],
  [{ quote: "'" }, "a,b\n'x,''y',\"z", "a¦b / x,'y¦\"z"],
  [{ escape: "\\" }, 'a,b\nx\\,y,"\\\\\\N"', "a¦b / x,y¦\\\\N"],
])("%j reads %j with no warning", (options, text, expected) => {
  const table = csvToTable(text, options);
  expect([show(table), table.warnings]).toEqual([expected, []]);
});

test("a backslash escape far below the head is found too", () => {
  const { rows, warnings } = csvToTable(`a,b\n${"x,y\n".repeat(30_000)}x,"a \\"b\\", c"\nz,z`);
  expect([rows.slice(-2), warnings]).toEqual([
    [
      ["x", 'a "b", c'],
      ["z", "z"],
    ],
    [expect.stringContaining("escape")],
  ]);
});

test.each([
  ["gbk", "d0d5c3fb2cb3c7cad00ad5c5c8fd2cb1b1bea9"],
  ["shift_jis", "96bc914f2c93738e730a82bd82c882a92c938c8b9e"],
  ["euc-kr", "c0ccb8a72cb5b5bdc30ab1e8c3b6bcf62cbcadbfef"],
  ["big5", "a96da6572cabb0a5ab0ab169a4542ca578a55f"],
  ["windows-1251", "e8ecff2ce3eef0eee40ac0edede02ccae0e7e0edfc"],
  ["koi8-r", "c9cdd12cc7cfd2cfc40ae1cecec12cebc1dac1ced8"],
])("the error for %s suggests it first", (encoding, hex) => {
  const bytes = Uint8Array.from(hex.match(/../g), (pair) => Number.parseInt(pair, 16));
  expect(() => csvToTable(bytes)).toThrow(sundryError("INVALID_INPUT", `{ encoding: "${encoding}" }`));
});

test.each([
  [
    "Source,Survey,\n\nUpdated,2024-01-01,\n\nCountry,Code,Topic,2020,\nAruba,ABW,Pop,5,\nChad,TCD,Pop,6,",
    "Country",
    2,
  ],
  [
    "Description,,Summary\nOpening,,100\nCredits,,5\nClosing,,105\n\nDate,Text,Amount,Balance\n01/02/2024,Tea,5,105",
    "Date",
    1,
  ],
  ['Account;Holder\n12;"Ada\nLondon"\n;;\nPayee;Town;Note\nAl;Oslo;a\nBo;Rome;b', "Payee", 2],
  ["For:,Ada\nBalance,6\n\nHistory\nDate,Text,Out,In\n01/02/2024,Tea,5,\n,a note\n", "Date", 2],
  ["a,b\n1,2\n\nc,d,e\n1,2,3\n\nf,g,h,i\n1,2,3,4\n5,6,7,8\n5,6,7,8\n5,6,7,8", "f", 4],
])("the header of %j is that of the wider table after a blank line", (text, first, rowCount) => {
  expect(csvToTable(text)).toMatchObject({
    headers: { 0: first },
    rowCount,
    warnings: { 0: expect.stringContaining("headerRow") },
  });
});

test.each(["a,b\n1,2\n\n3,4,5\n6,7,8", "a,b\n\nx,y,z\n\nq,r,s", "a,b\n1,2\n\nx,y,z\n3,4\n5,6"])(
  "the header of %j is its first line",
  (text) => expect(csvToTable(text).headers[0]).toBe("a"),
);
