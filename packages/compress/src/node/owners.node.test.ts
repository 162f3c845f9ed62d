import * as fs from "node:fs";
import { join } from "node:path";
import { place } from "@test/command";
import { sundryError } from "@test/errors";
import { runProgram } from "@test/program";
import { hasTools, run, runText, scratchFolder } from "@test/system";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tarCreate, tarList, zipCreate } from "../index.js";
import { extractTo, packTo } from "./index.js";

const ownersIn = async (tar) => (await tarList(tar)).entries.map(({ owner }) => owner);

test("any owner comes back from a TAR, and none for 0/0 without names", async () => {
  const id = fc.oneof(fc.integer({ min: 1, max: 2 ** 32 - 1 }), fc.constantFrom(2 ** 21 - 1, 2 ** 21));
  const name = fc.stringMatching(/^[a-zé =]{1,9}(?:x{26})?$/);
  const owners = fc.record({ uid: id, gid: id, user: name, group: name }, { requiredKeys: ["uid", "gid"] });
  const property = fc.asyncProperty(owners, async (owner) => {
    expect(await ownersIn(await tarCreate({ a: { owner }, b: "" }))).toEqual([owner, undefined]);
  });
  await fc.assert(property, { seed: 26 });
});

test.each([
  null,
  "root",
  { uid: 1 },
  { uid: -1, gid: 0 },
  { uid: 0, gid: 0, user: 1 },
  { uid: 0, gid: 0, uname: "a" },
])("the owner %o is refused", async (owner) => {
  await expect(tarCreate({ a: { owner } })).rejects.toEqual(
    sundryError("INVALID_INPUT", "owner", { entry: "a" }),
  );
});

describe.runIf(process.getuid?.() === 0)("as root", () => {
  const OWNERS = { d: "1201:1202", "d/file": "3000000:3000001", "d/link": "1203:1204", "d/own": "0:0" };
  function ownersOf(cwd, names = Object.keys(OWNERS)) {
    const stats = names.map((name) => [name, fs.lstatSync(join(cwd, name))]);
    return Object.fromEntries(stats.map(([name, { uid, gid }]) => [name, `${uid}:${gid}`]));
  }
  function ownedFolder() {
    const { cwd } = place({ "d/file": "old", "d/own": "" });
    fs.symlinkSync("file", join(cwd, "d/link"));
    for (const [name, owner] of Object.entries(OWNERS))
      fs.lchownSync(join(cwd, name), ...owner.split(":").map(Number));
    return cwd;
  }

  test.each(["tar", "bsdtar"].filter((tool) => hasTools(tool)))(
    "owners go to %s and come from it",
    async (tool) => {
      const [cwd, theirs, ours] = [ownedFolder(), scratchFolder(), scratchFolder()];
      await packTo(join(cwd, "a.tar"), "d", { cwd, owners: true });
      runText(tool, ["-xf", join(cwd, "a.tar")], { cwd: theirs });
      expect(ownersOf(theirs)).toEqual(OWNERS);
      const tar = run(tool, ["-cf", "-", "d"], { cwd });
      expect(await ownersIn(tar)).toEqual(expect.arrayContaining(await ownersIn(join(cwd, "a.tar"))));
      await extractTo(tar, ours, { owners: true });
      expect(ownersOf(ours)).toEqual(OWNERS);
      await extractTo(tar, join(ours, "plain"));
      expect(new Set(Object.values(ownersOf(join(ours, "plain"))))).toEqual(new Set(["0:0"]));
    },
  );

  test("a known name counts before the number", async () => {
    const cwd = scratchFolder();
    const owner = { uid: 1201, gid: 1202, user: "root", group: "no-such-group" };
    await extractTo(await tarCreate({ a: { owner } }), cwd, { owners: true });
    expect(ownersOf(cwd, ["a"])).toEqual({ a: "0:1202" });
  });

  test("what overwrite replaces keeps its owner, unless owners are restored", async () => {
    const cwd = ownedFolder();
    const files = { "d/": "", "d/file": "new", "d/link": { linkTarget: "own" }, "d/own": "" };
    await extractTo(await zipCreate(files), cwd, { overwrite: true });
    expect([fs.readFileSync(join(cwd, "d/file"), "utf8"), ownersOf(cwd)]).toEqual(["new", OWNERS]);
    await extractTo(await tarCreate(files), cwd, { overwrite: true, owners: true });
    expect(new Set(Object.values(ownersOf(cwd)))).toEqual(new Set(["0:0"]));
  });

  test("files that a pair of hard links replaces keep their two owners", async () => {
    const [cwd, source] = [ownedFolder(), place({ "d/file": "new" }).cwd];
    fs.linkSync(join(source, "d/file"), join(source, "d/own"));
    await packTo(join(source, "a.tar"), "d", { cwd: source, hardLinks: true });
    await extractTo(join(source, "a.tar"), cwd, { overwrite: true });
    expect([fs.readFileSync(join(cwd, "d/own"), "utf8"), ownersOf(cwd)]).toEqual(["new", OWNERS]);
  });
});

test.skipIf(process.platform === "win32")("another user gets the files and one warning", async () => {
  const { stdout } = await runProgram(`
    import * as fs from "node:fs";
    import { tarCreate } from "@sundry/compress";
    import { extractTo } from "@sundry/compress/node";
    const owner = { uid: 1201, gid: 1202 };
    const tar = await tarCreate({ a: { owner }, b: { owner } });
    await extractTo(tar, "loads-the-code");
    fs.chmodSync(".", 0o777);
    if (process.getuid() === 0) process.setuid(65534);
    await extractTo(tar, "out", { owners: true, onDiagnostic: ({ reason }) => console.log(reason) });
    console.log(fs.readdirSync("out").join());`);
  expect(stdout).toBe("owner-not-restored\na,b\n");
});
