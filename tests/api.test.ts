// A change to a file in tests/api is a change to what users rely on. See CONTRIBUTING.md.
import { declarationsOf, exportsOf, publicEntries } from "@test/public-api";
import { expect, test } from "vitest";
import { OPERATIONS, OPTIONS } from "../packages/operations/dist/internal.js";

test.each(publicEntries)("$specifier has its recorded exports and types", async (entry) => {
  const names = exportsOf(entry).map(({ name, isValue }) => `export ${isValue ? "" : "type "}{ ${name} }`);
  const file = `api/${entry.specifier.replace("@sundry/", "").replace("/", ".")}.txt`;
  await expect(`${[names.join("\n"), ...declarationsOf(entry)].join("\n\n")}\n`).toMatchFileSnapshot(file);
});

test("the command and the server have their recorded operations and options", async () => {
  const describe = (name) =>
    `  ${[name, OPTIONS[name].short ?? []].flat().join(" -")}: ${OPTIONS[name].type}\n`;
  const text = OPERATIONS.map(
    ({ name, kind, options }) => `${name} (${kind})\n${options.map(describe).join("")}`,
  );
  await expect(text.join("")).toMatchFileSnapshot("api/operations.txt");
});
