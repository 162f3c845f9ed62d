import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { changeRandomly, difference, isCollection, picker, placesIn } from "@test/random-edits";
import { hasTestData, readTestJson } from "@test/test-data";
import { describe, expect, inject, test } from "vitest";
import { decodeHcl2, decodeJsonc, decodeToml, decodeYamlAll, encodeHcl2 } from "../index.js";
import { layoutOf } from "../value/layout.js";
import { editHcl2, editJson, editToml, editYamlAll } from "./index.js";

function jsonc(seed) {
  const pick = picker(seed);
  const gap = () => ["", " ", "\n  ", " // c, ]\n", "/* c */", "\n\n  // own\n  ", "\t"][pick(7)];
  function value(depth) {
    const kind = depth === 0 ? 4 + pick(2) : pick(depth > 2 ? 4 : 6);
    if (kind < 4) return ['"a // b"', "1.50", "true", '"\\u00e9"'][kind];
    const items = Array.from(
      { length: pick(4) },
      (_, index) => `${gap()}${kind === 4 ? "" : `"k${index}":${gap()}`}${value(depth + 1)}${gap()}`,
    );
    const inside = items.join(",") + (items.length > 0 && pick(3) === 0 ? "," : "") + gap();
    return kind === 4 ? `[${inside}]` : `{${inside}}`;
  }
  return gap() + value(0) + gap();
}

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

const FORMATS = [
  [
    "JSONC",
    Array.from({ length: 300 }, (_, seed) => jsonc(seed)),
    decodeJsonc,
    editJson,
    { hasNull: true, runs: 6 },
  ],
  ["YAML", await valid("yaml"), decodeYamlAll, editYamlAll, { hasNull: true, runs: 6 }],
  ["TOML", await valid("toml"), decodeToml, editToml, { runs: 6 }],
  [
    "HCL",
    hasTestData ? terraformFiles() : [],
    decodeHcl2,
    editHcl2,
    { hasNull: true, runs: 2, keyCount: 3, mayChange: holdsValues, asDecoded },
  ],
];

describe.each(FORMATS.filter(([, texts]) => texts.length > 0))("%s", (_, all, decode, edit, rules) => {
  const texts = all.filter((text) => decodes(decode, text));
  // There, other places follow the one that is changed.
  const hasAlias = (text) => edit === editYamlAll && /(?:^|[\s[])\*\S/.test(text);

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
        const edited = edit(text, (value) => void changeRandomly(value, seed, rules));
        if (!hasAlias(text))
          expect(decode(edited), `${text}\n→\n${edited}`).toEqual(rules.asDecoded?.(wanted) ?? wanted);
      }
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
});
