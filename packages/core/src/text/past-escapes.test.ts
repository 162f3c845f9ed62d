import fc from "fast-check";
import { expect, test } from "vitest";
import { pastEscapes } from "./past-escapes.js";

const STRING_OR_COMMENT = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*'|\/\*.*?\*\//g;
const part = fc.string({ unit: fc.constantFrom(...'\\\\"/*na ') });
const token = fc.oneof(
  part.map((text) => JSON.stringify(text)),
  part.map((text) => `'${text}'`),
  part.map((text) => `/*${text.replaceAll("*", "")} \\*/`),
);

test("a long text has the same matches", () => {
  fc.assert(
    fc.property(fc.array(token, { minLength: 1 }), (tokens) => {
      const text = tokens.join(" ").padEnd(1e6);
      expect(text.match(pastEscapes(STRING_OR_COMMENT, text))).toEqual(text.match(STRING_OR_COMMENT));
    }),
  );
});
