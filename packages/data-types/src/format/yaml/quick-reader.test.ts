import { picker } from "@test/random-edits";
import { readTestJson } from "@test/test-data";
import { expect, test } from "vitest";
import { encodeYamlAll } from "../../index.js";
import { readQuickly } from "./quick-reader.js";
import { readFully } from "./read-documents.js";

const EVERYDAY = [
  "# c\non:\n  push:\n    branches: [main, 'v*']\njobs:\n  a:\n    steps:\n    - uses: x@v1 # c\n    - run: |\n        a\n\n          b\n      env: {A: 1.0, \"B\": no}\n",
  '---\na: >-\n  b\n  c\n\n  d\ne: f\n  g\n\n  h\n---\n- - 0644\n  - "a\\n\n    b"\n-\n  80: ~\n---\n',
  "a: [\n  1, # c\n  {b: [c]},\n]\nd: |+\n  e\n\nf: 'it''s'",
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
  "\u00a0",
  "\u2028",
];

const suite = (await readTestJson("conformance/yaml/cases.json")).map(({ yaml }) =>
  yaml.replace(/\r\n?/g, "\n"),
);

/** Whether the quick reader answers. If it does, the full one has to agree, in the spellings and order too. */
function answers(text, version) {
  const settings = { maxDepth: 500, maxAliasNodes: 1000, version };
  const quick = readQuickly(text, settings, false);
  if (!quick) return false;
  const full = readFully(text, settings, false);
  expect([quick, encodeYamlAll(quick)], JSON.stringify(text)).toEqual([full, encodeYamlAll(full)]);
  return true;
}

test("everyday files are read quickly", () => {
  expect(EVERYDAY.map((text) => answers(text))).toEqual([true, true, true]);
});

test.each([undefined, "1.1"])(
  "the readers agree on the suite and on mutated documents, by version %s",
  (version) => {
    const seeds = [...EVERYDAY, ...suite].filter((text) => answers(text, version));
    const pick = picker(1);
    let answered = 0;
    for (let run = 0; run < 8000; run++) {
      let text = pick(3) === 0 ? EVERYDAY[pick(EVERYDAY.length)] : seeds[pick(seeds.length)];
      for (let count = 1 + pick(3); count > 0; count--) {
        const at = pick(text.length + 1);
        text =
          text.slice(0, at) + (PIECES[pick(PIECES.length + 9)] ?? "") + text.slice(at + pick(2) * pick(4));
      }
      answered += Number(answers(text, version));
    }
    expect(answered).toBeGreaterThan(2000);
  },
);
