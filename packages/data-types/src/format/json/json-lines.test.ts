import { sundryError } from "@test/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeJsonLines } from "../../index.js";

test("gives each line's value, whatever the line ends", () => {
  const lineEnd = fc.constantFrom("\n", "\r\n", "\r", "\n \n", "\n\ufeff");
  fc.assert(
    fc.property(
      fc.array(
        fc.tuple(fc.oneof(fc.string(), fc.integer(), fc.dictionary(fc.string(), fc.boolean())), lineEnd),
      ),
      (lines) => {
        const text = lines.map(([value, end]) => JSON.stringify(value) + end).join("");
        expect(JSON.stringify(decodeJsonLines(text))).toBe(JSON.stringify(lines.map(([value]) => value)));
      },
    ),
  );
  expect(decodeJsonLines("12345678901234567890\n")).toEqual([12345678901234567890n]);
});

test("errors and warnings name the line of the file", () => {
  expect(() => decodeJsonLines('1\n\n{"a":}\n')).toThrow(
    sundryError("INVALID_INPUT", "line 3, column 6", { line: 3, column: 6 }),
  );
  expect(() => decodeJsonLines("1\n[[1]]", { maxDepth: 1 })).toThrow(
    sundryError("LIMIT_EXCEEDED", "", { line: 2 }),
  );
  const found = [];
  decodeJsonLines('{"a":1}\n{"a":1,"a":2}', { onDiagnostic: (diagnostic) => found.push(diagnostic) });
  expect(found).toMatchObject([{ reason: "repeated-key", line: 2, column: 8 }]);
});
