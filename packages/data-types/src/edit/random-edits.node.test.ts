import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { randomHcl, randomJsonc, randomToml } from "@test/random-documents";
import {
  changeRandomly,
  difference,
  isCollection,
  moveRandomly,
  picker,
  placesIn,
  withKeysReversed,
} from "@test/random-edits";
import { randomYaml } from "@test/random-yaml";
import { hasTestData, readTestJson } from "@test/test-data";
import { describe, expect, inject, test } from "vitest";
import { decodeHcl2, decodeJsonc, decodeToml, decodeYamlAll, encodeHcl2, encodeJson } from "../index.js";
import { layoutOf } from "../value/layout.js";
import { editHcl2, editJson, editToml, editYamlAll } from "./index.js";

function terraformFiles() {
  const folder = join(inject("testDataFolder"), "conformance/hcl");
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.includes("."));
  return paths.map((path) => readFileSync(join(folder, path), "utf8"));
}

function decodes(decode, text) {
  try {
    return isCollection(decode(text));
  } catch {
    return false;
  }
}

const valid = async (format) =>
  (await readTestJson(`conformance/${format}/cases.json`))
    .filter(({ error }) => !error)
    .map((found) => found[format]);

/** Bodies, tuples and objects. What holds labels or blocks has one shape, which a random value does not fit. */
const holdsValues = (holder) =>
  layoutOf(holder) !== undefined &&
  !layoutOf(holder).labels &&
  !(Array.isArray(holder) && "labels" in layoutOf(holder));

/** An object in the place of blocks is read back in a list. */
const asDecoded = (value) => decodeHcl2(encodeHcl2(value));

const JSONC = { decode: decodeJsonc, edit: editJson, hasNull: true, runs: 6 };
const YAML = { decode: decodeYamlAll, edit: editYamlAll, hasNull: true, runs: 6 };
const TOML = { decode: decodeToml, edit: editToml, runs: 6 };
const HCL = {
  decode: decodeHcl2,
  edit: editHcl2,
  hasNull: true,
  runs: 2,
  keyCount: 3,
  mayChange: holdsValues,
  asDecoded,
};

const generated = (count, make) => Array.from({ length: count }, (_, seed) => make(seed));
const editable = (texts, { decode }) => texts.filter((text) => decodes(decode, text));

const SUITES = [
  ["generated JSONC", generated(300, randomJsonc), JSONC],
  ["generated YAML", generated(100, (seed) => randomYaml(seed).text), YAML],
  ["generated TOML", generated(200, randomToml), TOML],
  ["generated HCL", generated(200, randomHcl), { ...HCL, runs: 6 }],
  ["YAML's conformance suite", editable(await valid("yaml"), YAML), YAML],
  ["TOML's conformance suite", editable(await valid("toml"), TOML), TOML],
  ["Terraform modules", editable(hasTestData ? terraformFiles() : [], HCL), HCL],
];

const QUIET = { onWarning() {} };

/** More than the longest chain of aliases in any of the documents. */
const MOST_PASSES = 12;

describe.each(SUITES.filter(([, texts]) => texts.length > 0))(
  "%s",
  (_, texts, { decode, edit, ...rules }) => {
    const hasAlias = (text) => edit === editYamlAll && /(?:^|[\s[])\*\S/.test(text);

    /**
     * Aliases follow a changed anchor, away from `wanted`. Each further edit sets them back, and only their own aliases
     * can follow then. `random-aliases.test.ts` checks which places follow.
     */
    function withAliasesSetBack(text, wanted) {
      let settled = text;
      for (let pass = 0; pass < MOST_PASSES && !isDeepStrictEqual(decode(settled), wanted); pass++)
        settled = edit(settled, () => wanted, QUIET);
      return settled;
    }

    test("no change, a clone and a spread give the same text", () => {
      for (const text of texts)
        expect(edit(text, (value) => structuredClone(Array.isArray(value) ? [...value] : { ...value }))).toBe(
          text,
        );
    });

    test("random changes give the changed value", () => {
      for (const [index, text] of texts.entries()) {
        for (let seed = index * 100; seed < index * 100 + rules.runs; seed++) {
          const wanted = decode(text);
          changeRandomly(wanted, seed, rules);
          const edited = edit(text, (value) => void changeRandomly(value, seed, rules), QUIET);
          const settled = hasAlias(text) ? withAliasesSetBack(edited, wanted) : edited;
          expect(decode(settled), `${text}\n→\n${settled}`).toEqual(rules.asDecoded?.(wanted) ?? wanted);
        }
      }
    });

    test("a moved value reads back in its new place, and seldom loses a comment", () => {
      let [runs, losses] = [0, 0];
      for (const [index, text] of texts.entries())
        for (let seed = index * 100; seed < index * 100 + 2; seed++, runs++) {
          const wanted = decode(text);
          moveRandomly(wanted, seed, rules);
          const onDiagnostic = ({ reason }) => {
            if (reason === "lost-comment") losses++;
          };
          const edited = edit(text, (value) => void moveRandomly(value, seed, rules), {
            aliases: "keep",
            onDiagnostic,
          });
          expect(decode(edited), `${text}\n→\n${edited}`).toEqual(rules.asDecoded?.(wanted) ?? wanted);
        }
      expect(losses / runs).toBeLessThan(0.15);
    });

    test("a new order of every key keeps the value and every comment", () => {
      for (const text of texts) {
        const reasons = [];
        const edited = edit(text, withKeysReversed, {
          reorder: true,
          onDiagnostic: ({ reason }) => reasons.push(reason),
        });
        expect(decode(edited), `${text}\n→\n${edited}`).toEqual(decode(text));
        expect(reasons, `${text}\n→\n${edited}`).not.toContain("lost-comment");
        if (edit === editJson)
          expect(encodeJson(decode(edited))).toBe(encodeJson(withKeysReversed(decode(text))));
      }
    });

    test("setting one string changes only its own span", () => {
      for (const [index, text] of texts.entries()) {
        const strings = (value) =>
          placesIn(value).filter(([holder, key]) => typeof holder[key] === "string" && holder[key]);
        const count = strings(decode(text)).length;
        if (count === 0 || hasAlias(text)) continue;
        const edited = edit(text, (value) => {
          const [holder, key] = strings(value)[picker(index)(count)];
          holder[key] = holder[key].endsWith("\n") ? "Ω\n" : "Ω";
        });
        expect(difference(text, edited).added, text).toMatch(/^(?:[-"'|>\s]|#.*\n)*Ω(?:\\n)?["'\n]?$/);
      }
    });
  },
);
