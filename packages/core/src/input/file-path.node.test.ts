import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { sundryError } from "@test/errors";
import { scratchFolder } from "@test/system";
import { expect, test } from "vitest";
import { filePath } from "../index.js";
import { openInput, readText } from "../internal.js";

test("a name with URL syntax in it is still that file", async () => {
  const path = join(scratchFolder(), "50% #1 é.txt");
  writeFileSync(path, "content");
  expect(readText(filePath(path)).text).toBe("content");
  const input = await openInput(filePath(path));
  expect(await input.ranges.read(3, 4)).toStrictEqual(new TextEncoder().encode("tent"));
  await input.close();
});

test("a missing file is an IO error that names it", async () => {
  const url = filePath(join(scratchFolder(), "absent.txt"));
  const error = sundryError("IO", /absent\.txt.*no such file/);
  expect(() => readText(url)).toThrow(error);
  await expect(openInput(url)).rejects.toEqual(error);
});

test("an empty path is refused", () => {
  expect(() => filePath("")).toThrow(sundryError("INVALID_INPUT"));
});
