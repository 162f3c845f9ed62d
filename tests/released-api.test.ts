// tests/api/released holds the API record of each release. It is read and never written, so `--update` cannot hide
// a removal.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { factsOf, requiredArguments } from "@test/api-facts";
import { publicEntries, recordName, recordOf } from "@test/public-api";
import { describe, expect, test } from "vitest";
import { createProgram } from "../packages/cli/dist/program.js";
import { OPERATIONS, OPTIONS } from "../packages/operations/dist/internal.js";

const folder = join(import.meta.dirname, "api/released");

/** What a program written against `released` would miss in `current`. */
function breaks(released, current) {
  const [facts, counts] = [factsOf(current), requiredArguments(current)];
  return [
    ...[...factsOf(released)].filter((fact) => !facts.has(fact)),
    ...[...requiredArguments(released)]
      .filter(([name, count]) => counts.get(name) > count)
      .map(([name]) => `${name} needs more arguments`),
  ];
}

describe.each(readdirSync(folder))("release %s", (release) => {
  const read = (name) => readFileSync(join(folder, release, name), "utf8");
  const records = readdirSync(join(folder, release)).filter((name) => name !== "operations.txt");

  test.each(records)("all that %s records is still there", (name) => {
    const entry = publicEntries.find((found) => recordName(found) === name);
    expect(entry).toBeDefined();
    expect(factsOf(read(name)).size).toBeGreaterThan(0);
    expect(breaks(read(name), recordOf(entry))).toEqual([]);
  });

  const { commands } = createProgram();
  const operations = read("operations.txt")
    .trim()
    .split(/\n(?! )/)
    .map((text) => text.split("\n"))
    .map(([heading, ...options]) => [heading.split(" ")[0], options]);

  test.each(operations)("the operation %s still takes its options and flags", (name, options) => {
    const operation = OPERATIONS.find((found) => found.name === name);
    const command = commands.find((found) => found.name() === name);
    expect([operation, command]).not.toContain(undefined);
    for (const line of options) {
      const [, option, short, type] = /^ {2}(\w+)(?: (-\w))?: (.+)$/.exec(line);
      expect(operation.options).toContain(option);
      expect([OPTIONS[option].type].flat()).toEqual(expect.arrayContaining(type.split(",")));
      const long = `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
      expect(command.options).toContainEqual(expect.objectContaining({ long, ...(short && { short }) }));
    }
  });
});

describe("the comparison", () => {
  const released = `export { pack }
    export type { Options }
    interface Base { readonly signal?: AbortSignal }
    interface Options extends Base { readonly level?: "best" | number; readonly cwd?: string }
    function pack(path: string | URL, options?: Options): { size: number };`;

  test.each([
    ["export { pack }", "", "pack"],
    ["export { pack }", "export type { pack }", "pack is a value"],
    ["readonly cwd?: string", "", "pack(1).cwd"],
    ["cwd?", "cwd", "Options.cwd is optional"],
    [" extends Base", "", "Options.signal"],
    ['"best" | ', "", 'Options.level = "best"'],
    [" | URL", "", "pack(0): URL"],
    ["size: number", "length: number", "pack.size"],
    ["options?: Options", "options: Options, more: 1", "pack needs more arguments"],
  ])("finds that %j became %j", (old, changed, fact) => {
    expect(breaks(released, released.replace(old, changed))).toContain(fact);
  });

  test("lets things be added, and a member move to a base type", () => {
    const current = released
      .replace("; readonly cwd?: string", "")
      .replace("signal?: AbortSignal", "signal?: AbortSignal; readonly cwd?: string | URL; readonly more?: 1")
      .replaceAll("Base", "Shared");
    expect(breaks(released, current)).toEqual([]);
  });
});
