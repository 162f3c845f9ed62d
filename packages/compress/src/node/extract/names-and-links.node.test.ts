import { lstatSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { sundryError } from "@test/errors";
import { scratchFolder } from "@test/system";
import { describe, expect, test } from "vitest";
import { tarCreate } from "../../index.js";
import { extractTo } from "../index.js";

const link = (linkTarget) => ({ linkTarget });

async function extracted(files, options) {
  const [folder, warnings] = [scratchFolder(), []];
  const { skipped } = await extractTo(await tarCreate(files), folder, {
    ...options,
    onWarning: (text) => warnings.push(text),
  });
  const describePath = (path) =>
    lstatSync(path).isSymbolicLink()
      ? link(readlinkSync(path))
      : lstatSync(path).isFile() && readFileSync(path, "utf8");
  const all = readdirSync(folder, { recursive: true }).map((name) => [
    name.replaceAll("\\", "/"),
    describePath(join(folder, name)),
  ]);
  return { folder, skipped, warnings, files: Object.fromEntries(all.filter(([, content]) => content)) };
}

describe("rename", () => {
  const rename = (name) => name.replaceAll(":", "-");

  test("runs once for each name, after exclude and before strip", async () => {
    const seen = [];
    const options = { rename: (name) => seen.push(name) && rename(name), exclude: "b:*", strip: 1 };
    const { files } = await extracted({ "top/a:1/log 12:30.txt": "a", "top/b:2": "b" }, options);
    expect([files, seen]).toEqual([{ "a-1/log 12-30.txt": "a" }, ["top/a:1/log 12:30.txt"]]);
  });

  test.skipIf(process.platform === "win32")("keeps links pointing at their targets", async () => {
    const { folder } = await extracted(
      { "aa:1/b:2": "b", "c/file": link("../aa:1/b:2"), folder: link("aa:1") },
      { rename },
    );
    expect(["c/file", "folder"].map((name) => readlinkSync(join(folder, name)))).toEqual([
      "../aa-1/b-2",
      "aa-1",
    ]);
  });

  test.each([
    [() => "../a", "UNSAFE_PATH", 'new name "../a"'],
    [() => "/a", "UNSAFE_PATH", "absolute"],
    [() => "same", "INVALID_INPUT", 'both be "same"'],
    [() => undefined, "INVALID_OPTION", "rename"],
    ["a", "INVALID_OPTION", "rename"],
  ])("%s is refused", (rename, code, message) =>
    expect(extracted({ a: "a", b: "b" }, { rename })).rejects.toThrow(sundryError(code, message)),
  );
});

describe("links", () => {
  const files = {
    first: link("bin/run"),
    "bin/run": link("../lib/a.js"),
    "lib/a.js": "a",
    "lib/b": link("a.js"),
    current: link("lib"),
  };

  test("copy gives each link a file or folder of its own", async () => {
    const result = await extracted(files, { links: "copy" });
    const names = ["first", "bin/run", "lib/a.js", "lib/b", "current/a.js", "current/b"];
    expect(result).toMatchObject({ skipped: [], warnings: [] });
    expect(result.files).toEqual(Object.fromEntries(names.map((name) => [name, "a"])));
    expect(names.map((name) => lstatSync(join(result.folder, name)).nlink)).toEqual(names.map(() => 1));
  });

  test("skip leaves them out, and names them", async () => {
    const result = await extracted(files, { links: "skip" });
    expect([result.files, result.skipped]).toEqual([
      { "lib/a.js": "a" },
      ["first", "bin/run", "lib/b", "current"],
    ]);
  });

  test.each(["nothing", "../../outside", "/etc/hostname", "..", ".", "x"])(
    "copy leaves out a link to %s, with a warning",
    async (target) => {
      const result = await extracted(
        { "a/f": "f", "a/x": link(target) },
        { links: "copy", externalLinks: true },
      );
      expect([result.files, result.skipped, result.warnings.length]).toEqual([{ "a/f": "f" }, ["a/x"], 1]);
    },
  );

  test("copies count against the limits", async () => {
    const doubling = { "0/f": "x".repeat(1000) };
    for (let level = 1; level < 30; level++)
      for (const name of "ab") doubling[`${level}/${name}`] = link(`../${level - 1}`);
    for (const limit of [{ maxEntries: 1000 }, { maxOutputBytes: 1e6 }])
      await expect(extracted(doubling, { links: "copy", ...limit })).rejects.toThrow(
        sundryError("LIMIT_EXCEEDED"),
      );
    await expect(extracted({}, { links: true })).rejects.toThrow(sundryError("INVALID_OPTION", "links"));
  });
});
