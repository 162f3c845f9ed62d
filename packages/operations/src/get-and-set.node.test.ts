import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chooser, randomHcl, randomJsonc, randomToml } from "@test/random-documents";
import { scratchFolder } from "@test/system";
import { expect, test } from "vitest";
import { get } from "./get.js";
import { readValues } from "./read-values.js";
import { set } from "./set.js";

const SCALARS = "1.20 1234e56 0644 0x1F -0 1_000 yes True ~ .inf 2024-01-01 '1' x 12345678901234567890".split(
  " ",
);
const YAML_VALUES = [
  ...SCALARS,
  "",
  "!Ref X",
  "!If [a, 1.10]",
  "!!str 1",
  "*a",
  "|\n    x",
  "{ <<: *a, b: 07 }",
];

function randomScalars(seed) {
  const { oneOf } = chooser(seed);
  const entries = ["x", "y.z", "'*'"].map((key) => `  ${key}: ${oneOf(...YAML_VALUES)}\n`);
  return `a: &a { b: ${oneOf(...SCALARS)} } # c\nc:\n${entries.join("")}`;
}

function* pathsIn(value, path = "") {
  yield path || ".";
  if (Array.isArray(value))
    for (const [index, item] of value.entries()) yield* pathsIn(item, `${path}[${index}]`);
  else if (value instanceof Map || value?.constructor === Object)
    for (const [key, item] of value instanceof Map ? value : Object.entries(value))
      if (!key.includes('"')) yield* pathsIn(item, `${path}["${key}"]`);
}

/** A file, and the two commands on it. */
function open(name, text) {
  const input = join(scratchFolder(), name);
  writeFileSync(input, text);
  const warnings = [];
  let printed = "";
  const host = {
    options: [],
    nameOf: String,
    resolve: String,
    onWarning: (warning) => warnings.push(warning),
    async write(chunks) {
      printed = [...chunks].join("");
    },
  };
  return {
    warnings,
    read: () => readFileSync(input, "utf8"),
    paths: async () => [...pathsIn((await readValues({ input }, host)).documents[0])],
    get: (path) => get({ input, path }, host).then(() => printed),
    set: (path, value) => set({ input, path, value }, host),
  };
}

test.each([
  ["a.yaml", randomScalars],
  ["a.json", randomJsonc],
  ["a.toml", randomToml],
  ["a.tf", randomHcl],
])("to set what get printed never changes %s", async (name, generate) => {
  for (let seed = 0; seed < 15; seed++) {
    const text = generate(seed);
    const file = open(name, text);
    for (const path of await file.paths()) {
      const printed = await file.get(path);
      await file.set(path, printed);
      await file.set(path, printed.replace(/\n+$/, ""));
      expect(file.read(), `seed ${seed}, ${path}`).toBe(text);
    }
  }
});

test("get prints the scalar that was set, or set warns or refuses", async () => {
  // These are written in the style of the old value, or as JavaScript writes them.
  const meaning = (text) => String(Number(text) || text.toLowerCase().replace("~", "null"));
  for (const old of SCALARS)
    for (const value of SCALARS) {
      const file = open("a.yaml", `a: ${old}\n`);
      const refusal = await file.set("a", value).then(
        () => undefined,
        ({ code }) => code,
      );
      if (refusal) expect([refusal, file.read()]).toEqual(["INVALID_OPTION", `a: ${old}\n`]);
      else if (file.warnings.length === 0) {
        const printed = (await file.get("a")).trimEnd();
        const isSame =
          /^\d[\d.e]*$/.test(value) && old !== "0x1F"
            ? printed === value
            : meaning(printed) === meaning(value);
        expect(isSame, `${value} over ${old} gave ${printed}`).toBe(true);
      }
    }
});
