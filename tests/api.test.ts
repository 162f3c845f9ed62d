// A change to a file in tests/api is a change to what users rely on. See CONTRIBUTING.md.
import { publicEntries, recordName, recordOf } from "@test/public-api";
import { expect, test } from "vitest";
import { OPERATIONS, OPTIONS } from "../packages/operations/dist/internal.js";

test.each(publicEntries)("$specifier has its recorded exports and types", async (entry) => {
  await expect(recordOf(entry)).toMatchFileSnapshot(`api/${recordName(entry)}`);
});

test("the command and the server have their recorded operations and options", async () => {
  const describe = (name) =>
    `  ${[name, OPTIONS[name].short ?? []].flat().join(" -")}: ${OPTIONS[name].type}\n`;
  const text = OPERATIONS.map(
    ({ name, kind, options }) => `${name} (${kind})\n${options.map(describe).join("")}`,
  );
  await expect(text.join("")).toMatchFileSnapshot("api/operations.txt");
});
