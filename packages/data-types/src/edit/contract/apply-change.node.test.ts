import { sundryError } from "@test/errors";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { decodeJson, decodeToml, decodeYaml, encodeJson, encodeToml, encodeYaml } from "../../index.js";
import { editJson, editToml, editYaml } from "../index.js";

const CONFIG = {
  port: 80,
  tags: ["a", "b"],
  files: ["src"],
  scripts: { build: "tsc" },
  steps: [{ run: "x" }, { run: "y" }],
  inner: { k: 1 },
};
const DOCUMENTS = [{ kind: "A" }, { kind: "B" }];

const functionOf = (source) => new Function(`return ${source}`)();
const minified = (source) =>
  transformSync(`const f = ${source}; keep(f);`, { minify: true }).code.match(/^const \w+=(.*);keep/s)[1];

/** One expression as an arrow, a function, a method and a helper, each also minified. */
function formsOf(parameter, expression, { withHelper = true } = {}) {
  const sources = [
    `(${parameter}) => ${expression}`,
    `function (${parameter}) { return ${expression}; }`,
    `(${parameter}) => { const result = ${expression}; return result; }`,
    `({ change(${parameter}) { return ${expression}; } }).change`,
    ...(withHelper
      ? [
          `((helper) => (value) => helper(value))((${parameter}) => ${expression})`,
          `((helper) => (...all) => helper(...all))((${parameter}) => ${expression})`,
          `((helper) => function () { return helper(arguments[0]); })((${parameter}) => ${expression})`,
          `((${parameter}) => ${expression}).bind(null)`,
        ]
      : []),
  ];
  return sources.flatMap((source) => [source, minified(source)]);
}

const FORMATS = {
  YAML: [editYaml, encodeYaml, decodeYaml],
  JSON: [editJson, encodeJson, decodeJson],
  TOML: [editToml, encodeToml, decodeToml],
};

function edited(value, change, options, [edit, encode, decode] = FORMATS.YAML) {
  const reasons = [];
  const text = edit(encode(value), change, {
    ...options,
    onDiagnostic: ({ reason }) => reasons.push(reason),
  });
  return { value: decode(text), reasons };
}

describe("what a statement returns never takes the document's place", () => {
  function expectOnlyTheEdit(start, parameter, expression, formats, forms) {
    for (const source of formsOf(parameter, expression, forms))
      for (const format of formats) {
        // The oracle is the statement itself, run on a plain copy.
        const expected = structuredClone(start);
        let value = start;
        for (const run of [1, 2]) {
          functionOf(source)(expected);
          ({ value } = edited(value, functionOf(source), {}, format));
          expect(value, `${source}, run ${run}`).toEqual(expected);
        }
      }
  }

  test.each([
    ["c", 'c.tags.splice(c.tags.indexOf("a"), 1)'],
    ["c", 'c.steps.splice(1, 0, { run: "echo $(date)" })'],
    ["c", 'c.tags.splice(0, 1, "z")'],
    ["c", 'c.steps.splice(0, 1, { run: "z" })'],
    ["c", "c.steps.splice(0)"],
    ["c", "c.tags.splice(9, 1)"],
    ["{ scripts }", 'Object.assign(scripts, { t: "v" })'],
    ["c", "Object.assign(c, { port: 81 })"],
    ["p", 'p.files.includes("dist") || p.files.push("dist")'],
    ["c", 'c.steps.find((step) => step.run === "z") ?? c.steps.push({ run: "z" })'],
    ["c", "(c.port = 80)"],
    ["c", "(c.port = 81)"],
    ["c", "c.port++"],
    ["c", "(c.extra ??= {})"],
    ["c", "(c.extra ||= [])"],
    ["c", '(c.tags = c.tags.filter((tag) => tag !== "a"))'],
    ["c", "(c.inner = { k: 2 })"],
    ["c", "delete c.inner"],
    ["c", "c.tags.sort()"],
    ["c", "c.tags.reverse()"],
    ["c", "c.steps.pop()"],
    ["c", "c.tags.shift()"],
    ["c", 'c.tags.unshift("z")'],
    ["c", "c.port > 80 && (c.port = 80)"],
    ["c", "c.absent?.push(1) ?? null"],
    ["c", "c.steps.map((step) => (step.on = true))"],
    ["c", "c.steps.map((step) => Object.assign(step, { on: true }))"],
    ["c", "c.steps.map((step) => { step.on = true; })"],
    ["c", "c.steps.filter((step) => delete step.run)"],
    ["c", 'Reflect.set(c, "port", 80)'],
  ])("(%s) => %s", (parameter, expression) =>
    expectOnlyTheEdit(CONFIG, parameter, expression, Object.values(FORMATS)),
  );

  test.each([
    [DOCUMENTS, "list.splice(0, 1)"],
    [DOCUMENTS, 'list.splice(0, 1, { kind: "Z" })'],
    [DOCUMENTS, "list.pop()"],
    [DOCUMENTS, "list.map((item) => (item.v = 2))"],
    [DOCUMENTS, "Object.assign(list[0], { v: 2 })"],
    [["a", "b", "c"], "list.splice(1, 1)"],
    [["a", "b", "c"], "list.sort()"],
  ])("in %j, %s", (start, expression) => expectOnlyTheEdit(start, "list", expression, [FORMATS.YAML]));

  test("a splice that puts back the same scalar", () =>
    expectOnlyTheEdit(["a", "b"], "list", 'list.splice(0, 1, "z")', [FORMATS.YAML], { withHelper: false }));
});

describe("a value that is certainly meant replaces the document", () => {
  function expectResult(start, parameter, expression, forms) {
    for (const source of formsOf(parameter, expression, forms))
      expect(edited(start, functionOf(source)), source).toEqual({
        value: functionOf(source)(structuredClone(start)),
        reasons: [],
      });
  }

  test.each([
    ["", "5"],
    ["", "[]"],
    ["", "null"],
    ["", 'String("a")'],
    ["c", "5"],
    ["c", "c.inner"],
    ["c", "c.port"],
    ["c", 'c?.["steps"][0]'],
    ["c", "c.absent ?? c.inner"],
    ["{ inner }", "inner"],
    ["c", "c.steps.at(-1)"],
    ["c", 'c.steps.find((step) => step.run === "y")'],
    ["c", 'c.tags.filter((tag) => tag !== "a")'],
    ["c", "c.steps.map((step) => step.run)"],
    ["c", "Object.keys(c)"],
  ])("(%s) => %s", (parameter, expression) =>
    expectResult(CONFIG, parameter, expression, { withHelper: false }),
  );

  test.each([
    [CONFIG, "({ ...c, port: 81 })"],
    [CONFIG, "({ other: 1 })"],
    [CONFIG, "({})"],
    [CONFIG, "[c]"],
    [CONFIG, "structuredClone(c.inner)"],
    [CONFIG, "(delete c.port, { ...c, more: 1 })"],
    [CONFIG, "(c.tags.reverse(), { wrapped: c })"],
    [DOCUMENTS, 'c.filter((item) => item.kind !== "A")'],
    [DOCUMENTS, "c.reverse().slice(0, 1)"],
    [DOCUMENTS, "[...c.splice(1), ...c]"],
    [DOCUMENTS, "c.map((item) => ({ ...item, v: 2 }))"],
    [["a", "b", "b"], "[...new Set(c)]"],
    [[], '[...c, "a"]'],
    [null, "5"],
    [7, "c + 1"],
  ])("in %j, (c) => %s", (start, expression) => expectResult(start, "c", expression));

  test("a filter that leaves no document", () =>
    expectResult(DOCUMENTS, "list", 'list.filter((item) => item.kind === "Z")', { withHelper: false }));
});

describe("in doubt", () => {
  const setPort = (config, port) => (config.port = port);
  const pick = (config) => config.inner;
  function report(config) {
    config.port = 81;
    return { changed: true };
  }

  test.each([(c) => setPort(c, 80), (c) => pick(c), (c) => c.tags.sort(), report])(
    "the document stays, with a warning (%#)",
    (change) => expect(edited(CONFIG, change)).toEqual({ value: CONFIG, reasons: ["unclear-change"] }),
  );

  test("an edit in one expression gives no warning", () => {
    expect(edited(CONFIG, (c) => setPort(c, 81)).reasons).toEqual([]);
    expect(edited(CONFIG, (c) => c.tags.splice(0, 1)).reasons).toEqual([]);
  });

  test("returnValue settles it", () => {
    expect(edited(CONFIG, (c) => pick(c), { returnValue: "replace" })).toEqual({
      value: CONFIG.inner,
      reasons: [],
    });
    expect(edited(CONFIG, report, { returnValue: "ignore" })).toEqual({
      value: { ...CONFIG, port: 81 },
      reasons: [],
    });
    expect(() => editYaml("", pick, { returnValue: true })).toThrow(
      sundryError("INVALID_OPTION", "returnValue"),
    );
  });
});
