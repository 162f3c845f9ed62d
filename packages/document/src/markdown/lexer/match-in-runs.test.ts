import fc from "fast-check";
import { Lexer } from "marked";
import { expect, test } from "vitest";
import { matchInRuns } from "./match-in-runs.js";

const { block, inline } = Lexer.rules;
const filler = fc.string({ unit: fc.constantFrom(..."aaaaaa  \n\\[]()<>`\"'=-"), maxLength: 6 });

test.each([
  ["link", inline.gfm.link, ["[§](§)", '![§](<§> "§")', "[§](a(§) (§))"]],
  ["reflink", inline.gfm.reflink, ["[§][§]"]],
  ["nolink", inline.gfm.nolink, ["[§]§"]],
  ["def", block.gfm.def, ["[§]: §", "[§]: <§> '§'"]],
  ["lheading", block.gfm.lheading, ["§\n§\n==\n§"]],
  ["lheadingAfterDef", block.gfm.lheadingAfterDef, ["§\n§\n--\n§"]],
])("marked's rule %s is rewritten, and matches the same", (_, rule, shapes) => {
  expect(matchInRuns(rule).source).not.toBe(rule.source);
  fc.assert(
    fc.property(fc.constantFrom(...shapes), fc.infiniteStream(filler), (shape, fillers) => {
      const text = shape.replaceAll("§", () => fillers.next().value);
      expect(matchInRuns(rule).exec(text)).toEqual(rule.exec(text));
    }),
    { numRuns: 1000 },
  );
});
