import { sundryError } from "@test/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Warnings } from "../../conversion/warnings.js";
import { HEAD_LENGTH } from "../layout/detect-delimiter.js";
import { resolveOptions } from "../settings/options.js";
import { CsvReader } from "./csv-reader.js";
import { WarningLog } from "./warning-log.js";

function open(options) {
  const settings = resolveOptions(options);
  const warnings = new Warnings(settings);
  return {
    reader: new CsvReader(settings, new WarningLog(warnings, settings.strict)),
    warnings: warnings.messages,
  };
}

/** All that a caller can see of reading `pieces`, as JSON, which is quick to compare. */
function outcome(pieces, options) {
  const { reader, warnings } = open(options);
  const rows = [];
  let failure = null;
  try {
    for (const [index, piece] of pieces.entries()) {
      for (const cells of reader.read(piece, index === pieces.length - 1)) rows.push(cells);
    }
  } catch (error) {
    if (!error.code) throw error;
    failure = [error.code, error.message];
  }
  return JSON.stringify([reader.names, rows, warnings, failure]);
}

test("rows, warnings and errors are the same wherever the text is cut", () => {
  const unit = fc.constantFrom(...'xx1 ,,;"\r\n\ufeff', "\r\n", '""', ',"a\r\nb",', ',"c"\n', "😀");
  const tail = fc.string({ unit, maxLength: 40, size: "max" });
  // The rest of the head is filled, so that the cuts fall where rows are read as they come.
  const start = fc.constantFrom("a,b\n", "Title\r\na;b\r\n", "sep=,\n", "a\n");
  const options = fc.record(
    { strict: fc.boolean(), maxRowLength: fc.constantFrom(20, 1000), headerRow: fc.constant(2) },
    { requiredKeys: [] },
  );
  const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
  fc.assert(
    fc.property(start, fc.boolean(), tail, sizes, options, (start, isLong, tail, sizes, options) => {
      const row = `${["xxxxxxxx", "yyyyyyyy"].join(/[,;]/.exec(start)?.[0] ?? "-")}\n`;
      const head = isLong ? start + row.repeat(HEAD_LENGTH / row.length + 1) : start;
      const text = head + tail;
      const pieces = [text.slice(0, Math.max(0, head.length - 40))];
      for (let at = pieces[0].length; at < text.length; at += pieces.at(-1).length) {
        pieces.push(text.slice(at, at + sizes[pieces.length % sizes.length]));
      }
      expect(outcome([...pieces, ""], options)).toBe(outcome([text], options));
    }),
    { numRuns: 200 },
  );
});

test("a cell may span many pieces", () => {
  const cell = 'a""\r\n'.repeat(40_000);
  const [, rows, warnings] = JSON.parse(outcome(`a,b\n1,"${cell}"\n2`.split("")));
  expect(rows).toEqual([
    ["1", cell.replaceAll('""', '"')],
    ["2", ""],
  ]);
  expect(warnings).toEqual([expect.stringContaining("Line 40003 ")]);
});

test("past the head, a row is given as soon as it is whole", () => {
  const { reader } = open();
  expect([...reader.read(`a,b\n${"1,2\n".repeat(HEAD_LENGTH / 2)}`, false)]).toHaveLength(HEAD_LENGTH / 2);
  expect([...reader.read("3,4\n5,", false)]).toEqual([["3", "4"]]);
});

test("an open quote is refused at the limit, before the text ends", () => {
  const { reader } = open({ maxRowLength: 100_000 });
  expect([...reader.read('a,b\n1,"open', false)]).toEqual([]);
  expect(() => [...reader.read("2,3\n".repeat(26_000), false)]).toThrow(
    sundryError("LIMIT_EXCEEDED", "never closes", { line: 2 }),
  );
});
