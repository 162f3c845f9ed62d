// An editor decodes its new text before it returns it. These tests make the splicers write wrong text, to see that check work.
import { sundryError } from "@test/errors";
import { afterEach, describe, expect, test, vi } from "vitest";
import { HclSplicer } from "../hcl/hcl-splicer.js";
import { editHcl2, editJson, editToml, editYaml, editYamlAll } from "../index.js";
import { JsonSplicer } from "../json/json-splicer.js";
import { TomlSplicer } from "../toml/toml-splicer.js";
import { YamlPrinter } from "../yaml/yaml-printer.js";
import { YamlSplicer } from "../yaml/yaml-splicer.js";

afterEach(() => vi.restoreAllMocks());

/** Passes all the text that a splicer's method writes through `damage`. */
function damageOutput({ prototype }, method, damage) {
  const real = prototype[method];
  vi.spyOn(prototype, method).mockImplementation(function (...args) {
    const result = real.apply(this, args);
    return typeof result === "string" ? damage(result) : { ...result, text: damage(result.text) };
  });
}

const setPort = (config) => ({ ...config, port: 81 });
const editFirst = (text, change, options) => editYamlAll(text, (all) => all.map(change), options);

describe.each([
  ["editJson", editJson, '{ "port": 80, "size": 5 }\n', JsonSplicer, "rewrite"],
  ["editToml", editToml, "port = 80\nsize = 5\n", TomlSplicer, "rewrite"],
  ["editHcl2", editHcl2, "port = 80\nsize = 5\n", HclSplicer, "rewrite"],
  ["editYaml", editYaml, "port: 80\nsize: 5\n", YamlSplicer, "update"],
  ["editYamlAll", editFirst, "port: 80\nsize: 5\n", YamlSplicer, "update"],
])("%s", (_, edit, source, splicer, method) => {
  test("returns text that reads back", () => {
    damageOutput(splicer, method, (text) => text);
    expect(edit(source, setPort)).toBe(source.replace("80", "81"));
  });

  test.each([
    ["lacks the change", "81", "80"],
    ["has another type", /(?<!")81/, '"81"'],
    ["changes another value", "5", "6"],
    ["changes another key", "size", "side"],
  ])("refuses text that %s", (_, right, wrong) => {
    damageOutput(splicer, method, (text) => text.replace(right, wrong));
    expect(() => edit(source, setPort)).toThrow(sundryError("UNSUPPORTED"));
  });

  test("refuses text that does not parse, with the decoder's error as the cause", () => {
    damageOutput(splicer, method, (text) => text.replace("81", "[}"));
    expect(() => edit(source, setPort)).toThrow(
      sundryError("UNSUPPORTED", "", { cause: sundryError("INVALID_INPUT") }),
    );
  });

  test("reports a limit that the new text passes as that limit", () => {
    damageOutput(splicer, method, (text) => text.replace("81", "[[[[[[1]]]]]]"));
    expect(() => edit(source, setPort, { maxDepth: 4 })).toThrow(sundryError("LIMIT_EXCEEDED"));
  });
});

describe("the next way to write a change is tried", () => {
  test.each([
    ["reads back as another value", "other"],
    ["does not parse", "[}"],
  ])("when the first %s", (_, wrong) => {
    const { line } = YamlPrinter.prototype;
    vi.spyOn(YamlPrinter.prototype, "line").mockImplementation(function (...args) {
      return this.isCautious ? line.apply(this, args) : wrong;
    });
    expect(editYaml("a: old # note\n", () => ({ a: "new" }))).toBe('a: "new" # note\n');
  });

  test("when the comment below would become part of a block", () => {
    expect(editYaml("a: old\n    # note\nb: 1\n", (config) => ({ ...config, a: "x\ny\n" }))).toBe(
      'a: "x\\ny\\n"\n    # note\nb: 1\n',
    );
  });

  test("when a block that keeps blank lines would gain one", () => {
    expect(editYaml("a: |+\n  x\nb: 1\n\nc: 2\n", ({ a, c }) => ({ a, c }))).toBe('a: "x\\n"\n\nc: 2\n');
  });
});
