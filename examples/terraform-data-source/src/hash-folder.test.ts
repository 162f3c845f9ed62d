import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runNode } from "@test/program";
import { scratchFolder } from "@test/system";
import { expect, test } from "vitest";

const script = fileURLToPath(new URL("../dist/hash-folder.js", import.meta.url));
const ask = (query) => runNode([script], { input: JSON.stringify(query) });

test("stdout is one object of strings, which follows the folder's content", async () => {
  const folder = scratchFolder();
  const resultWith = async (name, content) => {
    writeFileSync(join(folder, name), content);
    const { stdout, status } = await ask({ folder, ignore: "x,skipped" });
    expect(status).toBe(0);
    return JSON.parse(stdout);
  };
  const first = await resultWith("a", "1");
  expect(first).toEqual({ content_hash: expect.stringMatching(/^[\da-f]{64}$/), file_count: "1" });
  expect(await resultWith("skipped", "")).toEqual(first);
  expect(await resultWith("a", "2")).not.toEqual(first);
});

test.each([
  [{ algorithm: "md5" }, /"folder" is missing.*\n.*"algorithm" is not valid/],
  [{ folder: "no-such-folder" }, /no such file/],
])("%j is a message on stderr and a failure", async (query, message) => {
  expect(await ask(query)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
});
