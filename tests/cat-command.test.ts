import { tarCreate, zipCreate } from "@sundry/compress";
import { OK, place } from "@test/command";
import { expect, test } from "vitest";

const FILES = [
  ["./a", "old"],
  ["d/", ""],
  ["link", { linkTarget: "a" }],
  ["./a", "new"],
  ["b", "B"],
];
const tarball = await tarCreate(FILES, { compression: "gz" });
const archives = {
  "a.zip": await zipCreate(FILES),
  "a.tgz": tarball,
  "p.zip": await zipCreate({ a: "A" }, { password: "p" }),
};

test.each([
  ["a.zip a", { ...OK, stdout: "new" }],
  ["a.tgz a", { ...OK, stdout: "new" }],
  ["p.zip a", { ...OK, stdout: "A" }],
  ["- b", { ...OK, stdout: "B" }],
  ["- a", { status: 1, stderr: expect.stringContaining("later entry") }],
  ["a.zip c", { status: 1, stderr: expect.stringContaining('no entry "c"') }],
  ["a.tgz link", { status: 1, stdout: "", stderr: expect.stringContaining('a link to "a"') }],
])("cat %s", async (line, result) => {
  const input = line.startsWith("-") ? tarball : undefined;
  expect(await place(archives).sundry(`cat ${line}`, input, { SUNDRY_PASSWORD: "p" })).toMatchObject(result);
});
