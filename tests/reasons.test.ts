import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { listFiles, listPackages, root } from "../scripts/workspace.js";

const read = (...path) => readFileSync(join(...path), "utf8");
const sources = listPackages().flatMap(({ directory }) =>
  listFiles(join(directory, "src"), /(?<!\.test|\.test-d|reason)\.ts$/).map((name) => ({
    name,
    text: read(directory, "src", name),
  })),
);
const reasons = Array.from(
  read(root, "packages/core/src/error/reason.ts").matchAll(/\| "(.*)"/g),
  ([, name]) => name,
);

test("each reason is in use, and in the manual", () => {
  const manual = read(root, "docs/errors.md").split("## Reasons")[1];
  expect(Array.from(manual.matchAll(/^\| `(.*?)`/gm), ([, name]) => name)).toEqual(reasons);
  expect(reasons.filter((reason) => !sources.some(({ text }) => text.includes(`"${reason}"`)))).toEqual([]);
});

test("each error that Sundry makes is given a reason", () => {
  const made = [];
  for (const { name, text } of sources.filter((source) => source.text.includes("new SundryError("))) {
    (function visit(node) {
      if (ts.isNewExpression(node) && node.expression.getText() === "SundryError")
        made.push({ name, details: node.arguments[2]?.getText() ?? "" });
      ts.forEachChild(node, visit);
    })(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true));
  }
  expect(made.length).toBeGreaterThan(50);
  expect(made.filter(({ details }) => !/\breason\b|\.\.\.details/.test(details))).toEqual([]);
});
