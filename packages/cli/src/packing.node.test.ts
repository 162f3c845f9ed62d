import * as fs from "node:fs";
import { join } from "node:path";
import { isPosix, OK, place } from "@test/command";
import { describe, expect, test } from "vitest";

describe.runIf(isPosix)("the flags for packing", () => {
  test("reach the archive", async () => {
    const { cwd, sundry } = place({
      "p/a": "A",
      "p/.env": "",
      "p/#b#": "",
      "p/.gitignore": ".*",
      shared: "S",
    });
    fs.chmodSync(join(cwd, "p/a"), 0o700);
    fs.linkSync(join(cwd, "p/a"), join(cwd, "p/b"));
    fs.symlinkSync("../shared", join(cwd, "p/c"));
    expect((await sundry("tar-create p -o plain.tar")).stderr).toContain("Pass --follow-links");
    const flags =
      "--owners --follow-links --hard-links --prefix v1 --mode u=rwX,go=rX,o-r --ignore-files .gitignore";
    expect(await sundry(`tar-create p ${flags} --exclude #*# -o a.tar`)).toMatchObject(OK);
    expect(JSON.parse((await sundry("list a.tar --json")).stdout).entries).toMatchObject([
      { name: "v1/p/", mode: 0o751 },
      { name: "v1/p/a", mode: 0o751, owner: { uid: process.getuid() } },
      { name: "v1/p/b", type: "hardlink", linkTarget: "v1/p/a" },
      { name: "v1/p/c", type: "file", mode: 0o640 },
    ]);
    expect(await sundry("extract a.tar --owners -o out")).toMatchObject(OK);
    expect(await sundry("zip-create p --mode rwx -o a.zip")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--mode"),
    });
  });
});

test.runIf(isPosix)("--symlinks copies links, or skips them without a failure", async () => {
  const { cwd, sundry, read } = place({ "p/a": "A" });
  fs.symlinkSync("a", join(cwd, "p/b"));
  await sundry("tar-create p -o a.tar");
  expect(await sundry("extract a.tar --symlinks copy -o copied")).toMatchObject(OK);
  expect(await sundry("extract a.tar --symlinks skip -o skipped")).toMatchObject(OK);
  expect([read("copied/p/b"), fs.lstatSync(join(cwd, "copied/p/b")).isFile()]).toEqual(["A", true]);
  expect(fs.readdirSync(join(cwd, "skipped/p"))).toEqual(["a"]);
});

test("an entry that loses its path to a later one is a warning, not a file in the way", async () => {
  const { sundry, read } = place({ "en/a": "en", "fr/a": "fr" });
  await sundry("zip-create en fr -o a.zip");
  const { status, stderr } = await sundry("extract a.zip --strip 1 -o out");
  expect([status, read("out/a")]).toEqual([0, "fr"]);
  expect(stderr.trim().split("\n")).toEqual([expect.stringContaining('Left out "en/a"')]);
});
