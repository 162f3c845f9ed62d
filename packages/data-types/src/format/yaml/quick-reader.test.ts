import { picker } from "@test/random-edits";
import { randomYamlText } from "@test/random-yaml-text";
import { readTestJson } from "@test/test-data";
import { describe, expect, test } from "vitest";
import { layoutOf } from "../../value/layout.js";
import { readQuickly } from "./quick-reader.js";
import { readFully } from "./read-documents.js";

const EVERYDAY = [
  "# c\non:\n  push:\n    branches: [main, 'v*']\njobs:\n  a:\n    steps:\n    - uses: x@v1 # c\n    - run: |\n        a\n\n          b\n      env: {A: 1.0, \"B\": no}\n",
  '---\na: >-\n  b\n  c\n\n  d\ne: f\n  g\n\n  h\n---\n- - 0644\n  - "a\\n\n    b"\n-\n  80: ~\n---\n',
  "a: [\n  1, # c\n  {b: [c]},\n]\nd: |+\n  e\n\nf: 'it''s'",
  "R:\n  A: !Ref B\n  C: !If [D, !GetAtt E.F, Fn::GetAZs: !Ref 'G']\n  H:\n    Fn::Base64:\n      !Sub |\n        i\n          \n        ${j}\n  K: !Join\n  - :l\n  - - !GetAZs\n    - |2\n        m\n",
  ".a: &a\n  b: &b 3.10\n  1: &c [no, *b]\n.d: &d {e: 1}\nf:\n  b: 2\n  <<: [*a, *d]\n  e: *c\n  g:\n    - !reference [.a, b]\n    - &h\n      <<: *d\n    - *h\ni: |\n",
  "--- !a\nb: &b !!binary aGk=\nc: &c !!timestamp 2001-02-03\nd: !!set {e: !!null ''}\nf: [*b, *c, !!str 1, !!float 1, !!int '2', ! 3]\n",
];
const PIECES = [
  " ",
  "  ",
  "\n",
  "\n  ",
  "\n\n",
  "- ",
  "-",
  ": ",
  ":",
  "#",
  " #c",
  "\n#c\n",
  "'",
  '"',
  "[",
  "]",
  "{",
  "}",
  ",",
  "|\n",
  ">\n",
  "|+\n",
  "\t",
  "a",
  "k: ",
  "0x1",
  "---\n",
  "...",
  "\\",
  "?",
  "~",
  "&a ",
  " &b",
  "*a",
  " *b",
  "!",
  "!t ",
  " !!str",
  "!!int ",
  "<<: ",
  "<<: *a\n",
  "2",
  "\u00a0",
  "\u2028",
];

const suite = (await readTestJson("conformance/yaml/cases.json")).map(({ yaml }) =>
  yaml.replace(/\r\n?/g, "\n"),
);

/** A value with its hidden spellings and its key order in plain sight. It throws if an object stands in two places. */
function exposed(value, seen = new Set()) {
  if (typeof value !== "object" || value === null) return value;
  if (seen.has(value)) throw new Error("An alias gave no copy.");
  seen.add(value);
  return {
    type: Object.getPrototypeOf(value).constructor.name,
    time: value instanceof Date && value.getTime(),
    entries: Object.entries(value).map(([key, item]) => [key, exposed(item, seen)]),
    layout: Object.entries(layoutOf(value) ?? {}).map(([name, map]) => [name, ...map]),
  };
}

const DEFAULTS = { maxDepth: 500, maxAliasNodes: 1000 };

/** Whether the quick reader answers. If it does, the full one has to agree, and to have no warning. */
function answers(text, options = {}, isSingle = false) {
  const settings = { ...DEFAULTS, ...options };
  const quick = readQuickly(text, settings, isSingle);
  if (!quick) return false;
  let full: unknown;
  try {
    full = exposed(readFully(text, settings, isSingle));
  } catch (error) {
    full = error;
  }
  expect(exposed(quick), JSON.stringify([text, options])).toEqual(full);
  return true;
}

function refuseWarning(message) {
  throw new Error(`Only the full reader warns: ${message}`);
}

function mutated(original, pick) {
  let text = original;
  for (let count = 1 + pick(3); count > 0; count--) {
    const at = pick(text.length + 1);
    text = text.slice(0, at) + (PIECES[pick(PIECES.length + 9)] ?? "") + text.slice(at + pick(2) * pick(4));
  }
  return text;
}

test.each(EVERYDAY)("an everyday file is read quickly: %j", (text) => {
  expect(answers(text)).toBe(true);
});

test("an outdented comment between an anchor and a tag is left to the full reader", () => {
  expect(readQuickly("a: &a\n#c\n !t b\nc:", DEFAULTS, false)).toBeUndefined();
});

test("a listener for warnings sends a file to the full reader only if there is a warning", () => {
  const texts = ["a: [1.0, True, !t 01]", "a: &a 01", "- &a 3.10\n- [3.1, *a]"];
  expect(texts.map((text) => answers(text, { onWarning: refuseWarning }))).toEqual([true, false, false]);
});

describe.each([{}, { version: "1.1" }, { onWarning: refuseWarning }])(
  "with %o, the readers agree",
  (options) => {
    test("on the suite and on mutated documents", () => {
      const seeds = [...EVERYDAY, ...suite].filter((text) => answers(text, options));
      const pick = picker(1);
      let answered = 0;
      for (let run = 0; run < 8000; run++) {
        const text = pick(2) === 0 ? EVERYDAY[pick(EVERYDAY.length)] : seeds[pick(seeds.length)];
        answered += Number(answers(mutated(text, pick), options, pick(4) === 0));
      }
      expect(answered).toBeGreaterThan(2000);
    });

    test("on generated documents with anchors and tags, and on their mutations", () => {
      const pick = picker(2);
      let [answered, withAliases] = [0, 0];
      for (let run = 0; run < 1500; run++) {
        const text = randomYamlText(pick);
        if (!answers(text, options)) continue;
        withAliases += Number(text.includes("*"));
        answered += Number(answers(mutated(text, pick), options));
      }
      expect(withAliases).toBeGreaterThan(100);
      expect(answered).toBeGreaterThan(100);
    });
  },
);

/** The least value of a limit at which the quick reader answers. */
function leastLimit(text, name) {
  let limit = 0;
  while (!readQuickly(text, { ...DEFAULTS, [name]: limit }, false)) limit++;
  return limit;
}

test("the readers count the same alias nodes, and the quick one allows no greater depth", () => {
  const pick = picker(3);
  const generated = Array.from({ length: 1000 }, () => randomYamlText(pick));
  const texts = [...EVERYDAY, ...generated].filter((text) => text.includes("*") && answers(text));
  expect(texts.length).toBeGreaterThan(100);
  for (const text of texts) {
    answers(text, { maxDepth: leastLimit(text, "maxDepth") });
    const maxAliasNodes = leastLimit(text, "maxAliasNodes");
    answers(text, { maxAliasNodes });
    if (maxAliasNodes > 0)
      expect(() => readFully(text, { ...DEFAULTS, maxAliasNodes: maxAliasNodes - 1 }, false), text).toThrow(
        expect.objectContaining({ option: "maxAliasNodes" }),
      );
  }
});
